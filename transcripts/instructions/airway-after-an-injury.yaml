title: After an injury the head is held still, and she is rolled only for vomit
agency: icema-2024
answers:
  complaint: she was hit by a falling beam
  card: 30
  age: 40
  sex: female
  conscious: no
  bleeding: none
  airway.still: fluid
  airway.check: steady
expect:
  said: [hold her head still, head and body together]
  not_asked: [airway.side]
