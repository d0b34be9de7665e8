title: Like a bat to the head
lesson: A headache that peaks within a minute may be bleeding in the brain, even with a normal stroke test. How it began matters more than a history of migraine.
card: 18
code: 18-C-4X
first_code: 18-C-4
place: business
opening: My girlfriend's got a terrible headache. She does get migraines, so it's probably one of those.
truth: {age: 38, sex: female, sudden_headache: yes, stroke_onset: 15 minutes}
replies:
  sudden_headache: She was fine, in the middle of a lift, and then she dropped the bar and grabbed her head. She thought someone had hit her.
