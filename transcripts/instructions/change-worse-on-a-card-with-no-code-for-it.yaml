title: Short breath on the psychiatric card moves the call to card 6
agency: icema-2024
answers:
  complaint: my sister is panicking
  card: 25
  age: 26
  sex: female
  violent: no
  weapon: no
  psych_harm: no
  alert: yes
  psych_dazed: no
  psych_suicidal: no
until: dispatch
steps:
  - expect: {code: 25-A-1}
  - do: changed
  - change: worse
  - {alert: yes, breathing_normal: no, full_sentence: no}
expect:
  code: 6-D-2
