title: Heavy bleeding refines an injury crash after it is sent
agency: contra-costa-accredited
answers:
  complaint: we had a crash and my passenger is cut
  card: 29
  age: 19
  sex: male
  crash_hazard: none
  crash_kind: cars
  crash_rest: upright
  crash_speed: moderate
  crash_thrown: no
  crash_pinned: no
  alert: yes
  crash_hurt: yes
until: dispatch
steps:
  - expect: {code: 29-B-1}
  - bleeding: flowing
expect:
  code: 29-B-2
  units: [ambulance ALS hot, first_responder hot]
