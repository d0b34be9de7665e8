title: A child's leg is held for the injection
agency: icema-2024
answers:
  complaint: she ate a peanut and her throat is closing
  card: 2
  age: 5
  sex: female
  breathing: ineffective
  allergy_cause: substance
  epinephrine.have: injector
until: epinephrine.position
expect:
  code: 2-E-1
  said: [Hold her leg, outside of her thigh, five minutes]
