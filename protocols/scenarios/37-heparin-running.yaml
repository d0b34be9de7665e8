title: A bed is waiting
lesson: A stable patient with a bed waiting is still a Charlie if a drip must be managed on the way.
card: 37
code: 37-C-4
caller: nurse
place: facility
opening: This is the charge nurse at Example Community Hospital. We have an interfacility transfer, already accepted at Example General.
truth: {age: 57, sex: female, facility_kind: hospital, clinician: rn, evaluation_concern: other, evaluation_medication: yes, evaluation_purpose: transfer}
replies:
  clinician: I'm an RN.
  evaluation_concern: A clot in her leg that vascular wants to see. She's quite comfortable.
  evaluation_medication: Only the heparin. It's on a pump, and it can't be stopped.
