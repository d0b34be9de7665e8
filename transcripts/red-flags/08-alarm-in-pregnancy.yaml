title: A carbon monoxide alarm in pregnancy is not an Omega
answers:
  complaint: "I'm pregnant and our carbon monoxide alarm is going off"
  card: 8
  party: first
  sex: female
  age: 30
  gas_source: alarm
  gas_outside: yes
  gas_symptoms: no
expect: {code: 8-C-0, red_flag: fumes_in_pregnancy}
