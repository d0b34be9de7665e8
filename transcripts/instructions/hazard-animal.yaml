title: A loose dog is left alone
agency: icema-2024
answers: {complaint: a dog bit my son, card: 3, age: 9, sex: male, bite_animal_now: loose}
until: hazard_animal.leave_it
expect:
  said: [Back away from the animal]
