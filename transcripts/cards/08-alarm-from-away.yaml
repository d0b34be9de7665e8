title: An alarm with no scene contact shares the legacy Omega row
agency: san-joaquin-2011
answers:
  complaint: my phone says the CO alarm at home is going off
  card: 8
  party: first
  age: 45
  sex: male
  gas_source: alarm
  gas_contact: no
expect:
  code: 8-O-2
  units: [first_responder]
  not_asked: [gas_outside, gas_symptoms]
