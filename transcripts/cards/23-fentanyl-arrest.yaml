title: The complaint names an opioid, so the arrest is an Echo with no key question
agency: icema-2024
answers: {complaint: my brother overdosed on fentanyl, card: 23, age: 29, sex: male, conscious: no, breathing: no}
expect:
  code: 23-E-1
  summary: ALS/1st
  not_asked: [overdose_intent, overdose_substance, violent]
