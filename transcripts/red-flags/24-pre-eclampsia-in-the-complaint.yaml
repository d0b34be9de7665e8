title: What the caller described is not asked again
answers:
  complaint: I'm 33 weeks pregnant with a bad headache and I'm seeing spots
  card: 24
  party: first
  sex: female
  age: 29
  pregnancy_weeks: from_28
expect:
  code: 24-C-0
  not_asked: eclampsia_signs
