title: A hold ends at once when the patient turns out to have a priority symptom
agency: san-joaquin-2023
steps:
  - {location: 12 Example St, callback: 555-0196, complaint: a resident pulled out her feeding tube, card: 33}
  - {party: second, patients: 1, age: 84, sex: female, conscious: yes, breathing: yes}
  - {facility_kind: nursing, clinician: rn, transfer_destination: yes, transfer_reason: feeding_tube}
  - {alert: yes, breathing_normal: yes, transfer_shock: no, transfer_pain: no}
  - {transfer_acuity: one, transfer_emergency: no, expect: {code: 33-A-1T}}
  - {do: request, action: hold, source: dispatcher, minutes: 30, expect: {allowed: yes}}
  - {do: correct, id: alert, answer: no, at: 300}
expect:
  code: 33-C-1T
  said: [This call may no longer be held. Send the ambulance now.]
