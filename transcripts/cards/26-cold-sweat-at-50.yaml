title: Nausea with a cold sweat at 50 may be the heart
agency: icema-2024
answers:
  complaint: my mother feels sick
  card: 26
  age: 50
  sex: female
  alert: yes
  breathing_normal: yes
  chest_pain: no
  sick_altered: no
  sick_condition: no
  sick_main: stomach
  sick_vomit: no
  clammy: yes
  color_change: no
expect:
  code: 19-D-4
  units: [ambulance ALS, first_responder]
