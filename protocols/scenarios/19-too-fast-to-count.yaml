title: Probably just nerves
lesson: With no other finding, the pulse decides. A rate of 130 or over is a Charlie at any age, so count it before you accept "anxiety."
card: 19
code: 19-C-6
place: residence
opening: My roommate's heart is racing. We've got finals, so it's probably just nerves.
truth: {age: 20, sex: female, pulse_rate: 184}
replies:
  pulse_rate: It's too quick for me to say "beat." Her watch says 184, and she's just sitting on the bed.
