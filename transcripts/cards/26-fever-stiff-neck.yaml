title: A fever with a stiff neck
agency: san-joaquin-2023
answers:
  complaint: my roommate has a high fever
  card: 26
  age: 19
  sex: male
  alert: yes
  breathing_normal: yes
  chest_pain: no
  sick_altered: no
  sick_condition: no
  sick_main: fever
  sick_meningitis: yes
expect:
  code: 26-A-12
  units: [ambulance ALS cold]
