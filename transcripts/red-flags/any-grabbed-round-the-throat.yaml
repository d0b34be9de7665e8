title: Grabbed around the throat, taken on the allergy card
listen: yes
answers:
  complaint: "my boyfriend grabbed me round the throat an hour ago and my voice is going"
  age: 29
  sex: female
  breathing_normal: no
  assault_throat: yes
  body_area: neck
expect:
  card: 4
  said: Your safety comes first
  not_said: epinephrine
