title: Back pain from lifting, at 29
agency: icema-2024
answers:
  complaint: I threw my back out and I can't straighten up
  card: 5
  party: first
  age: 29
  sex: male
  alert: yes
  back_cause: no
  breathing_normal: yes
  aneurysm_known: no
expect:
  code: 5-A-1
  units: [ambulance BLS, first_responder]
  not_asked: [tearing_pain, chest_pain]
