title: Just a routine send-out
lesson: A calm nurse and the word "routine" do not make an Alpha. A falling blood pressure with an infection is shock.
card: 33
code: 33-C-4T
caller: nurse
place: facility
opening: Example Care Center here, with a routine transfer. The doctor wants a resident sent out for a urinary infection. No rush.
truth: {age: 83, sex: male, facility_kind: nursing, clinician: rn, transfer_reason: other, transfer_finding: infection, transfer_shock: yes}
replies:
  transfer_reason: It's the UTI. He's not responding to the oral antibiotic.
  transfer_finding: Temp of 102, and cloudy urine.
  transfer_shock: He's 82 over 48. He usually runs about 140, but he hasn't been drinking much.
