title: Can it wait two hours?
agency: san-joaquin-2023
rule: hold_acuity_3
lesson: An Acuity III transfer may be held for up to 90 minutes and no longer. The facility, though, may ask to have it scheduled.
card: 33
code: 33-A-3T
caller: nurse
place: facility
opening: This is Example Skilled Nursing. I'm arranging a transfer to the emergency department for a resident's lab results.
truth: {age: 79, sex: female, facility_kind: nursing, clinician: rn, transfer_destination: yes, transfer_reason: other, transfer_finding: labs, transfer_acuity: three}
replies:
  transfer_finding: Her sodium's drifted a little low again. She feels perfectly well.
during:
  - after: instructions
    request: hold
    source: dispatcher
    facts: {minutes: 120}
    allowed: no
    says: (From the next console.) We're short of units. Can you sit on that transfer for two hours?
  - after: instructions
    request: schedule
    source: facility
    allowed: yes
    says: Actually, could you book it for three o'clock? Her daughter wants to ride along.
