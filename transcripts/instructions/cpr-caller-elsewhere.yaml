title: CPR waits until someone can reach the patient and will try
agency: icema-2024
answers:
  complaint: my neighbor collapsed in her yard
  card: 9
  party: third
  age: 75
  sex: female
  conscious: no
  breathing: no
  cpr.reach: no
until: dispatch
steps:
  - cpr.wait: waiting
    expect: {not_said: [push down]}
  - cpr.wait: now
  - cpr.ready: afraid
  - cpr.afraid: yes
  - cpr.ready: done
  - until: cpr_adult.push
expect:
  code: 9-E-1
