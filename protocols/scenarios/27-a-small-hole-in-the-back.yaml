title: A small hole in the back
lesson: A stab wound to the trunk is a Delta however small it looks, because the bleeding is inside. Stay on the line, since this patient can arrest.
card: 27
code: 27-D-1S
first_code: 27-D-4
temper: impatient
place: street
opening: Some guy stabbed my friend and took his phone. It's only a little cut, he's sitting on the curb.
truth: {age: 23, sex: male, attacker_near: no, body_area: back, wound_several: no, wound_weapon: stabbed, bleeding: slight,
        injury_time: 5 minutes}
replies:
  attacker_near: He got on a bike and he's long gone.
  body_area: Under his shoulder blade. It's half an inch, if that.
  wound_weapon: The guy jabbed him with a pocketknife and ran off with it.
  bleeding: Barely at all. Just a spot on his shirt.
during:
  - after: instructions
    change: arrest
    says: He's slumped over. Hey! He won't wake up, and his chest isn't moving!
