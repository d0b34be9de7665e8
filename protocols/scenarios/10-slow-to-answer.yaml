title: A long walk to the bedroom
agency: san-joaquin-2023
rule: delta_default
lesson: >-
  With no determinant 120 seconds after the location, a Delta goes by default. Keep asking: the determinant that you
  reach afterwards updates the response.
card: 10
code: 10-C-3
first_code: 10-D-0
caller: slow
place: residence
opening: It's my sister, dear. She's in the back bedroom with a pain in her chest, and the phone's out here in the hall.
truth: {age: 84, sex: female}
