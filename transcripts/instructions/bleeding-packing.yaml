title: A groin wound is packed, with no tourniquet
agency: icema-2024
answers:
  complaint: he fell on broken glass and is bleeding
  card: 21
  age: 44
  sex: male
  alert: yes
  bleeding: spurting
  bleed_source: wound
  body_area: groin_armpit
  bleeding.deep_check: yes
until: bleeding.warm
expect:
  said: [stuff gauze]
  not_said: [tourniquet]
