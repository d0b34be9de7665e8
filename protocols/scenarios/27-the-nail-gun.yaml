title: The nail gun
lesson: A penetrating injury needs no attacker. One known wound to a limb is a Bravo, and whatever is in it stays in.
card: 27
code: 27-B-2I
caller: patient
place: business
opening: I've put a framing nail through my foot with the nail gun. Should I pull it out?
truth: {age: 39, sex: male, attacker_near: no, body_area: lower_leg, wound_several: no, wound_weapon: impaled, bleeding: slight}
replies:
  attacker_near: No, it's just me and my own stupidity.
  body_area: Top of the left foot, through the boot.
  wound_several: Just the one. It hasn't come out the bottom.
  wound_weapon: The gun bounced off a stud. The head of the nail's sticking up an inch.
