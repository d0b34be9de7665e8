title: Slid off the recliner
agency: san-joaquin-2011
rule: crosswalk
lesson: A public assist is 17-A-4 today and 17-A-3 in the county's older table. The table is applied by meaning, so an EMR goes alone.
card: 17
code: 17-A-4G
caller: rambling
place: residence
opening: My wife has slid off her recliner onto the carpet, and with my back I can't lift her.
truth: {age: 86, sex: female, fall_height: ground, fall_cause: accident, injury_any: no, injury_time: 15 minutes, fall_where: down}
wanders:
  fall_cause: Our son bought us that chair. It has a motor. I said at the time it was too slippery.
replies:
  fall_height: A foot and a half, from the seat. Very gracefully.
  fall_cause: She leaned over for the remote, and the cushion went with her.
  injury_any: Only her pride, she says. She never touched her head.
  fall_where: Sitting on the rug, with her back against the chair.
