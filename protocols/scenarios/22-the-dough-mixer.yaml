title: The dough mixer
lesson: Only a hand or a foot, in a patient who is otherwise well, is a peripheral entrapment. Past the wrist it is a Delta, so correct the answer.
card: 22
code: 22-D-1
first_code: 22-B-2
temper: anxious
place: business
opening: One of my bakers is caught in the big dough mixer, and we can't get her loose.
truth: {age: 33, sex: female, trapped_now: yes, trapped_by: machine, trapped_part: limb, bleeding: slight}
volunteers: [trapped_now]
replies:
  trapped_by: The hook's got her jammed against the side of the bowl.
during:
  - takes_back: {trapped_part: hand_foot}
    says: Wait, we've scraped the dough away. It's not just her hand, it's wound in up to the elbow.
