title: Pressure first, then a tourniquet
agency: icema-2024
answers:
  complaint: he cut his arm on a saw
  card: 21
  age: 44
  sex: male
  alert: yes
  bleeding: spurting
  bleed_source: wound
  body_area: arm
until: dispatch
steps:
  - bleeding.limb_check: yes
    expect: {not_said: [strap it]}
  - bleeding.kit: yes
  - until: bleeding.warm
expect:
  code: 21-D-4
  not_asked: [bleeding.where]
  said: [two or three inches above the wound, don't loosen it]
