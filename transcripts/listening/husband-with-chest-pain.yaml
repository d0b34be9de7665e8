title: The sex, the age and one patient are heard, but a yes is still asked for
listen: yes
answers:
  complaint: my husband is 71 and he's got chest pain
expect:
  code: 10-C-3
  heard: {sex: male, age: 71, patients: 1, chest_pain: yes, conscious: none, breathing: none}
  asked: [conscious, breathing]
  not_asked: [sex, age, patients]
