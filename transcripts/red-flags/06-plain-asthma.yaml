title: Plain asthma gets the inhaler, and no epinephrine
answers: {card: 6, age: 9, breath_lung_disease: asthma}
expect:
  code: 6-C-1A
  said: rescue inhaler
  not_asked: epinephrine.have
