title: The tube is on the floor
agency: san-joaquin-2011
rule: acuity_2
lesson: Acuity II has a definition here. It is a G-tube or catheter replacement that a BLS crew can take, needed in under four hours, and it is the one transfer that gets a BLS ambulance.
card: 33
code: 33-A-2T
caller: nurse
place: facility
opening: This is Example Manor. I need a transfer for a resident who's pulled out her G-tube.
truth: {age: 88, sex: female, facility_kind: nursing, clinician: rn, transfer_reason: feeding_tube, transfer_basic: yes, transfer_within: 2}
volunteers: [transfer_reason]
replies:
  facility_kind: We're a licensed SNF.
  alert: She has dementia and thinks it's 1970, but that's her every day.
  transfer_within: Two hours, or the tract will start to close.
