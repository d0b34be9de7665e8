title: A toddler's breathing comes before the history
answers:
  card: 12
  age: 2
expect:
  code: 12-A-3
  in_order: [breathing_normal, diabetic, seizure_brain, seizure_poison]
