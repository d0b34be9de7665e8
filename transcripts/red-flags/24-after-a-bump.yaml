title: Cramps after a bump in a car, taken on the pregnancy card
listen: yes
answers:
  complaint: "little bump in the car park, I'm 30 weeks pregnant and my belly's cramping"
  card: 24
  age: 30
  pregnancy_pains: waves
expect:
  said: keep still
  not_said: Lie down on your left side
