title: A faint among the tomatoes
agency: san-joaquin-2023
rule: delta_default
lesson: >-
  At 120 seconds from the location, a Delta goes by default, however mild the call sounds. Do not hurry the caller into
  guesses. Finish the questions, and the determinant updates the response.
card: 31
code: 31-C-2
first_code: 31-D-0
caller: slow
place: house
opening: My wife fainted out by the tomatoes. She's sitting on the step now. You'll have to speak up.
truth: {age: 86, sex: female, faint_heart: yes}
wanders:
  color_change: Her what? Hold on, let me try the other ear.
replies:
  faint_heart: Not since they put the pacemaker in.
