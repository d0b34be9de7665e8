title: A gas leak next door, and nothing is known of the neighbor
agency: san-joaquin-2023
answers:
  complaint: strong gas smell and my neighbor won't answer the door
  card: 8
  party: third
  age: 80
  sex: male
  conscious: unknown
  breathing: unknown
  gas_source: fumes
expect:
  code: 8-D-6
  units: [ambulance ALS hot, first_responder hot]
