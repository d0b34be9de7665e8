title: A baby in a locked car is got out, then cooled
answers: {card: 22, age: 9 months, trapped_now: yes, trapped_by: vehicle, locked_in_vehicle.doors: locked}
expect:
  code: 22-D-0
  red_flag: hot_vehicle
  in_order: [break the side window, pour cool water]
  not_said: force the doors
