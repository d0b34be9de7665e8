title: A relative far away knows only that there was a bite
agency: san-joaquin-2011
answers:
  complaint: my father texted that a dog bit him
  card: 3
  party: third
  age: 71
  sex: male
  conscious: unknown
  breathing: unknown
  bite_animal_now: away
  bite_animal: pet
expect:
  code: 3-B-3
  units: [ambulance ALS cold, first_responder cold]
  not_asked: [body_area, bleeding]
