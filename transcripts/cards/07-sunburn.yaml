title: Sunburn takes the legacy row for a sunburn or minor burn
agency: san-joaquin-2011
answers:
  complaint: I have a terrible sunburn
  card: 7
  party: first
  age: 23
  sex: female
  burn_cause: sun
  alert: yes
  breathing_normal: yes
  burn_look: red
expect:
  code: 7-A-4
  units: [ambulance ALS cold]
  not_asked: [burn_on_fire, burn_size]
