title: A dog is still attacking, so help goes on the first answer
agency: contra-costa
answers: {complaint: a dog has my son and will not let go, card: 3, age: 9, sex: male, bite_animal_now: attacking}
expect:
  code: 3-D-9
  units: [ambulance ALS hot, first_responder hot]
