title: The ladder and the line
lesson: Send the Echo at once, but find out about the power before CPR. A caller who touches him becomes the second patient.
card: 15
code: 15-E-1E
first_code: 15-E-1
caller: panicked
place: house
opening: My partner's ladder hit the power line! There was a flash, and he's lying on the lawn!
truth: {age: 37, sex: male, conscious: no, breathing: no, shock_source: power_line, shock_touching: yes,
        reach_safely.power: waiting}
replies:
  conscious: I'm yelling at him and he's not moving!
  breathing: I can see his chest from here, and it's dead still.
  shock_source: The big wires from the pole!
  shock_touching: The ladder's across his legs, and the top of it's still on the wire!
  reach_safely.power: It's still buzzing, and the grass is smoking!
