title: The whole family has the flu
lesson: When everyone in a house falls ill together, think of carbon monoxide. Get them outside, and count every patient.
card: 8
code: 8-D-5
place: house
opening: We've all woken up with splitting headaches, me, my wife and our son. The power's out, so we've had the generator running in the garage.
truth: {patients: 3, age: 9, sex: male, gas_source: fumes, gas_outside: no, sick_main: unwell}
replies:
  patients: All three of us, I guess. My son's the worst.
  gas_source: I can't smell much. A little exhaust, maybe, by the kitchen door.
  gas_outside: We're all on the couch under blankets. It's freezing out.
  alert: He's grumpy, but he's answering everything right.
