title: A nicked finger is minor
agency: icema-2024
answers:
  complaint: my wife cut her finger slicing bread
  card: 21
  age: 34
  sex: female
  alert: yes
  bleeding: slight
  bleed_source: wound
  breathing_normal: yes
  bleed_cause: injury
  body_area: arm
  bleed_disorder: no
  bleed_thinners: no
  bleed_small: yes
expect:
  code: 21-A-2T
  units: [ambulance BLS, first_responder]
