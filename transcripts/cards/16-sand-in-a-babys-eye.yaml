title: A baby has sand in his eye
agency: icema-2024
answers:
  complaint: the baby got sand in his eye
  card: 16
  age: 18 months
  sex: male
  alert: yes
  eye_cause: irritated
expect:
  code: 16-A-2
  units: [ambulance BLS, first_responder]
  not_asked: [stroke_vision]
