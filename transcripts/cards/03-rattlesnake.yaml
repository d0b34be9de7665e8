title: A snake bite moves to card 2
agency: icema-2024
answers:
  complaint: something bit him in the woodpile
  card: 3
  age: 44
  sex: male
  bite_animal_now: away
  alert: yes
  bite_animal: venomous
expect:
  card: 2
