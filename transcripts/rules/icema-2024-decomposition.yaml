title: Decomposition is approved, so fire goes alone
agency: icema-2024
answers:
  complaint: the tenant is dead and has been for weeks
  card: 9
  age: 82
  sex: male
  conscious: no
  breathing: no
until: dispatch
steps:
  - expect: {code: 9-E-1}
  - {death_sign: decomposition, death_certain: yes}
expect:
  code: 9-B-1c
  units: [fire]
  orders: [Cancel the ambulance, Cancel the first responder, Send the fire]
  rules: [obvious_death, units_comply]
