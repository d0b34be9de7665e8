title: Slurred speech in the complaint is a stroke on any card
answers:
  complaint: feels sick, speech is slurred
  card: 26
  age: 70
  sick_main: unwell
  speech_trouble: yes
expect:
  card: 28
