title: A slow nosebleed on blood thinners
agency: contra-costa-accredited
answers:
  complaint: my nose keeps bleeding
  card: 21
  party: first
  age: 77
  sex: male
  alert: yes
  bleeding: slight
  bleed_source: nose
  breathing_normal: yes
  bleed_cause: none
  bleed_disorder: no
  bleed_thinners: yes
expect:
  code: 21-B-4M
  units: [ambulance ALS cold]
