title: A sick neighbor whom the caller has not seen
agency: contra-costa-accredited
answers:
  complaint: my neighbor left a message that she is sick
  card: 26
  party: third
  age: 80
  sex: female
  conscious: unknown
  breathing: unknown
until: answered
expect:
  code: 26-B-1
  units: [ambulance ALS cold]
  not_asked: [alert, sick_main]
