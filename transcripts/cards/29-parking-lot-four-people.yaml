title: Four people, all confirmed unhurt, get law enforcement alone
agency: icema-2024
answers:
  complaint: someone backed into my car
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
  crash_people: 4
expect:
  code: 29-O-1
  units: [law]
