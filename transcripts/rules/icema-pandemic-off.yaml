title: Until Protocol 36 is activated, the same patient stays on card 26
agency: icema-2024
answers:
  complaint: my mother has the flu
  card: 26
  age: 70
  sex: female
  alert: yes
  breathing_normal: yes
  chest_pain: no
  sick_altered: no
  sick_condition: no
  sick_main: fever
  sick_meningitis: no
expect:
  code: 26-A-4
  units: [ambulance BLS, first_responder]
  basis: policy
  rules: [pandemic]
  said: stays off
  not_asked: [flu_symptoms]
