title: An arrest is sent before anyone is asked about the facility
agency: san-joaquin-2011
answers: {complaint: we are doing CPR on a resident, card: 33, age: 80, sex: male, conscious: no, breathing: no}
expect:
  code: 33-D-1
  units: [ambulance ALS hot, first_responder hot]
  not_asked: [transfer_reason]
