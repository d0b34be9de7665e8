title: Spotting and a faint at eight weeks
answers:
  card: 24
  sex: female
  age: 29
  pregnancy_weeks: 8 weeks
  bleeding: slight
  fainted: yes
expect:
  code: 24-C-0
  red_flag: ectopic_pregnancy
