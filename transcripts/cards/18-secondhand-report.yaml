title: A daughter across town knows only that he has a headache
agency: contra-costa-accredited
answers:
  complaint: my father texted that his head is killing him
  card: 18
  party: third
  age: 74
  sex: male
  conscious: unknown
  breathing: unknown
until: answered
expect:
  code: 18-B-1
  units: [ambulance ALS cold]
  not_asked: [alert, speech_trouble]
