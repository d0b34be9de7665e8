title: Still jerking when the call is answered
agency: contra-costa
answers: {complaint: my coworker is having a seizure, card: 12, age: 41, sex: male, conscious: no, seizing_now: yes}
expect:
  code: 12-D-2
  units: [ambulance ALS hot, first_responder hot]
  not_asked: [seizure_kind]
