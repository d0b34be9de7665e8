title: A carbon monoxide alarm, and the family feels well
agency: icema-2024
answers:
  complaint: our carbon monoxide alarm is going off
  card: 8
  patients: 3
  age: 38
  sex: female
  gas_source: alarm
  gas_outside: yes
  gas_symptoms: no
expect:
  code: 8-O-1
  units: [fire]
  not_asked: [gas_contact, alert]
