title: A birth, from the head to the afterbirth and a bleed
agency: icema-2024
answers:
  complaint: my wife is having the baby
  card: 24
  age: 29
  sex: female
  pregnancy_weeks: from_37
  baby_coming: head
until: dispatch
steps:
  - expect: {code: 24-D-2}
  - childbirth.head: head_out
  - childbirth.body: stuck
  - childbirth.knees_back: stuck
  - childbirth.all_fours: born
  - childbirth.dry: yes
  - childbirth.watch: afterbirth
  - childbirth.watch: bleeding
  - childbirth.watch: arrived
expect:
  said: [ease it over the head, her bare chest, Leave the cord alone, still attached, Rub her belly]
