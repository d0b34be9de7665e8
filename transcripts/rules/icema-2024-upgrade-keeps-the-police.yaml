title: When a police-only call is upgraded, the police go on
agency: icema-2024
answers:
  complaint: I am hearing voices again
  card: 25
  party: first
  age: 40
  sex: male
  violent: no
  weapon: no
  psych_harm: no
  alert: yes
  psych_dazed: no
  psych_suicidal: no
until: dispatch
steps:
  - expect: {code: 25-A-1, units: [law]}
  - {do: override, level: B}
expect:
  orders: [Law enforcement continues, Send the ambulance, Send the first responder]
