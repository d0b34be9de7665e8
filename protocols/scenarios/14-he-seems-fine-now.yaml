title: He seems fine now
lesson: A cough that will not stop after going under is abnormal breathing. Water in the lungs can get worse for hours.
card: 14
code: 14-C-1
place: park
opening: My son went under at the lake, and his uncle fished him out. He seems fine, I just want him looked at.
truth: {age: 8, sex: male, water_where: out, water_revived: no, water_how: swamped, breathing_normal: no, water_hurt: no}
replies:
  water_where: On the picnic blanket, with a towel around him.
  water_revived: Oh no, he came up spluttering by himself.
  water_how: He slid off the inner tube where it gets deep. He didn't hit anything.
  breathing_normal: I think so. Well, he hasn't stopped coughing in ten minutes, and there's a bit of froth with it.
