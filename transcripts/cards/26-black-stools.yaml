title: Something else turns out to be bleeding
agency: merced
answers:
  complaint: my father is not well
  card: 26
  age: 74
  sex: male
  alert: yes
  breathing_normal: yes
  chest_pain: no
  sick_altered: no
  sick_condition: no
  sick_main: other
  sick_other: bleeding
expect:
  card: 21
