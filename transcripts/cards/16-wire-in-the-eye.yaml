title: A wire is stuck in the eye
agency: contra-costa-accredited
answers: {complaint: a piece of wire went in his eye, card: 16, age: 45, sex: male, alert: yes, eye_cause: pierced}
expect:
  code: 16-B-1
  units: [ambulance ALS cold]
