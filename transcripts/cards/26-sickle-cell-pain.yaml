title: Pain in sickle cell disease stays on card 26
agency: merced
answers:
  complaint: my brother is sick and hurting badly
  card: 26
  age: 22
  sex: male
  alert: yes
  breathing_normal: yes
  chest_pain: no
  sick_altered: no
  sick_condition: sickle
  sick_main: pain
expect:
  code: 26-C-3
  units: [ambulance ALS hot, fire hot]
  not_asked: [sick_pain_where]
