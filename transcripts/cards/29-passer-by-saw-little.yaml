title: A passer-by saw little, so the legacy unknown-status row applies
agency: san-joaquin-2011
answers:
  complaint: I just drove past a two-car wreck
  card: 29
  party: third
  patients: unknown
  age: unknown
  sex: unknown
  conscious: unknown
  breathing: unknown
  crash_hazard: none
  crash_kind: cars
  crash_rest: upright
  crash_speed: unknown
  crash_thrown: unknown
  crash_pinned: unknown
  crash_hurt: unknown
expect:
  code: 29-B-5
  units: [ambulance ALS cold, first_responder hot]
  not_asked: [alert, bleeding]
