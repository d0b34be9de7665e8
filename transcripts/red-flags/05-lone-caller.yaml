title: A caller who is alone is asked about his hands, not his face
answers: {card: 5, party: first, age: 70}
expect:
  code: 5-A-1
  said: your palms
  not_said: your face
