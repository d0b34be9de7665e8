title: Alert and not suicidal is police only under ICEMA
agency: icema-2024
answers:
  complaint: my sister is pacing and talking to people who are not there
  card: 25
  age: 26
  sex: female
  violent: no
  weapon: no
  psych_harm: no
  alert: yes
  psych_dazed: no
  psych_suicidal: no
expect:
  code: 25-A-1
  units: [law]
