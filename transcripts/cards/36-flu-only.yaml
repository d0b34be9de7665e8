title: Flu symptoms alone in a healthy adult
agency: ../../protocols/drills/pandemic.yaml
answers:
  complaint: I think I have the flu
  card: 36
  party: first
  age: 30
  sex: male
  alert: yes
  breathing_normal: yes
  color_change: no
  flu_symptoms: yes
  flu_illness: no
  chest_pain: no
expect:
  code: 36-A-3
  units: [ambulance BLS, first_responder]
  citation: card 26, Alpha
