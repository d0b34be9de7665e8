title: Getting in comes before the cooling
answers:
  complaint: a baby is locked in a hot car
  card: 20
  age: 8 months
  alert: no
  locked_in_vehicle.doors: locked
expect:
  in_order: [break the side window, cool water]
  not_said: pets shut away
