title: Only a nosebleed
lesson: A small bleed in someone on a blood thinner is a Bravo. Callers often know the pill only by what it is for.
card: 21
code: 21-B-4M
caller: rambling
place: residence
opening: I hate to bother you, but my husband's had a nosebleed since the six o'clock news.
truth: {age: 79, sex: male, bleeding: slight, bleed_source: nose, bleed_cause: none, bleed_thinners: yes}
volunteers: [bleed_source]
wanders:
  bleed_disorder: His mother had nosebleeds, you know. She swore by a cold key down the back.
replies:
  bleeding: Just a drip now and then, but it won't quite give up.
  bleed_thinners: No, only his heart pill. The one that stops him getting clots. Eli-something.
