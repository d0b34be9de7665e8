title: Several people are ill from a generator
agency: merced
answers:
  complaint: we ran the generator inside and everyone's sick
  card: 8
  patients: 4
  age: 9
  sex: male
  gas_source: fumes
  gas_outside: yes
  alert: yes
  breathing_normal: yes
expect:
  code: 8-D-5
  units: [ambulance ALS hot, first_responder hot]
