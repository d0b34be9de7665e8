title: Hives alone stay an Alpha, with no epinephrine
answers: {card: 2, age: 6, allergy_skin: yes}
expect:
  code: 2-A-1
  asked: allergy_gut
  not_asked: epinephrine.have
