title: Nobody is hurt, so the call goes to law enforcement
agency: icema-2024
answers:
  complaint: vehicle service reporting a minor collision
  card: 34
  party: fourth
  age: 45
  sex: male
  acn_signal: button
  acn_mechanism: no
  alert: yes
  acn_hurt: no
expect:
  code: 34-O-1
  units: [law]
  rules: [crash_notification]
