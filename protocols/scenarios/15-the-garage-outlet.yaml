title: The garage outlet
lesson: No electric shock is an Alpha. Even with the power off and the patient feeling well, the heart needs checking.
card: 15
code: 15-C-1E
caller: patient
place: house
opening: I got a nasty shock changing an outlet. I feel okay, but my wife made me call.
truth: {age: 48, sex: male, shock_source: household, shock_touching: no, shock_power_off: yes, shock_fall: none}
replies:
  shock_source: Just the regular wall socket in the garage.
  shock_touching: No, it knocked my arm away.
  shock_power_off: It is now. She pulled the main.
  shock_fall: I was kneeling on the floor.
