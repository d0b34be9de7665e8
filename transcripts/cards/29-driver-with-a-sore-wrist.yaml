title: A driver calls about her own wrist
agency: contra-costa
answers:
  complaint: I got rear-ended and hurt my wrist
  card: 29
  party: first
  age: 28
  sex: female
  crash_hazard: none
  crash_kind: cars
  crash_rest: upright
  crash_speed: low
  crash_pinned: no
  alert: yes
  crash_hurt: yes
  body_area: arm
  bleeding: none
expect:
  code: 29-A-1
  units: [ambulance ALS cold]
