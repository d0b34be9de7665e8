title: Someone with a blood pressure under 90 is kept lying down
listen: yes
answers:
  complaint: her blood pressure is off
  card: 26
  age: 92
  sex: female
  sick_main: pressure
  sick_low_pressure: yes
expect:
  code: 26-C-0
  said: [lying down and warm]
