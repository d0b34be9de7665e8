title: A woman of 26 with belly pain nearly faints
agency: icema-2024
answers:
  complaint: I have awful cramps and I almost blacked out
  card: 1
  party: first
  age: 26
  sex: female
  alert: yes
  belly_where: lower
  breathing_normal: yes
  fainted: yes
  belly_pregnant: no
  aneurysm_known: no
expect:
  code: 1-C-4
  units: [ambulance ALS, first_responder]
  not_asked: [tearing_pain, color_change]
