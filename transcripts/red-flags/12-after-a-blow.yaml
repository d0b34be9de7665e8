title: A seizure with a head injury
answers:
  complaint: she hit her head and then had a seizure
  card: 12
  age: 4
  sex: female
expect:
  red_flag: seizure_after_head_injury
