title: Vomiting all night, with nothing else wrong
agency: icema-2024
answers:
  complaint: I've been sick all night
  card: 26
  party: first
  age: 45
  sex: female
  alert: yes
  breathing_normal: yes
  chest_pain: no
  sick_altered: no
  sick_condition: no
  sick_main: stomach
  sick_vomit: plain
expect:
  code: 26-A-11
  units: [ambulance BLS, first_responder]
