title: Several headaches in one house go to the carbon monoxide card
agency: contra-costa
answers: {complaint: we all woke up with headaches, card: 18, patients: 4, age: 40, sex: female, breathing: yes}
expect:
  card: 8
