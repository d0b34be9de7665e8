title: A baby is bitten on the cheek
agency: merced
answers:
  complaint: our dog bit the baby on the face
  card: 3
  age: 14 months
  sex: female
  bite_animal_now: away
  alert: yes
  bite_animal: pet
  bite_wound: bite
  body_area: head
  breathing_normal: yes
expect:
  code: 3-B-1
  said: [the baby]
