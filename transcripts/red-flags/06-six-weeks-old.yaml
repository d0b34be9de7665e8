title: A baby of six weeks is checked for a response, and is not asked about asthma
answers: {card: 6, age: 6 weeks, breathing: ineffective}
expect:
  code: 6-E-1
  asked: check_baby.responds
  not_asked: [breath_tube, breath_lung_disease]
