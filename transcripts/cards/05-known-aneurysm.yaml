title: Back pain in a man with a known aneurysm
agency: contra-costa-accredited
answers:
  complaint: my husband has a sudden pain in his lower back
  card: 5
  age: 69
  sex: male
  alert: yes
  back_cause: no
  color_change: no
  chest_pain: no
  breathing_normal: yes
  tearing_pain: no
  aneurysm_known: yes
expect:
  code: 5-C-2
  units: [ambulance ALS hot, first_responder hot]
