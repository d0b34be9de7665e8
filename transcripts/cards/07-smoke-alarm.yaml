title: A smoke alarm, with the caller well and no fire to be seen
agency: icema-2024
answers:
  complaint: my smoke alarm won't stop
  card: 7
  party: first
  age: 70
  sex: female
  burn_cause: alarm
  burn_fire_now: no
expect:
  code: 7-A-2
  units: [fire]
  not_asked: [alert, burn_size]
