title: The power comes before CPR
agency: icema-2024
answers:
  complaint: he got a shock from the dryer
  card: 15
  age: 50
  sex: male
  conscious: no
  breathing: no
  shock_source: household
  shock_touching: yes
until: cpr.if_safe
expect:
  said: [until the power is off]
