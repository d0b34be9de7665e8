title: Five people, all said to be unhurt, get an ambulance
agency: icema-2024
answers:
  complaint: a minivan backed into my car
  card: 29
  party: first
  age: 36
  sex: male
  crash_hazard: none
  crash_kind: cars
  crash_rest: upright
  crash_speed: low
  crash_pinned: no
  alert: yes
  crash_hurt: no
  crash_people: 5
expect:
  code: 29-A-2
  units: [ambulance BLS, first_responder]
