title: Jerking, then not breathing, is an arrest on card 9
agency: icema-2024
answers: {complaint: she had a seizure and went limp, card: 12, age: 59, sex: female, conscious: no, breathing: no}
expect:
  code: 9-E-1
  summary: ALS/1st
  not_asked: [seizing_now]
