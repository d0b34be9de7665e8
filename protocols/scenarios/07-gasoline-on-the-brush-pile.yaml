title: Gasoline on the brush pile
lesson: A person on fire is an Echo. Send it and get the flames out before you ask his age or anything else.
card: 7
code: 7-E-1F
first_code: 7-E-1F
caller: panicked
place: house
opening: My husband's on fire! He threw gas on the brush pile and it came back at him!
truth: {age: 56, sex: male, burn_on_fire: yes, burn_cause: flame, burn_fire_now: yes, burn_size: large, injury_time: 1 minute}
replies:
  conscious: Yes, he's yelling!
  burn_on_fire: His pants, both legs! He's running across the yard!
  burn_cause: The gas can, it flared up when he poured it on the branches!
  burn_fire_now: The pile's still roaring.
  burn_size: Both legs, all the way up.
