title: The dentist asks for a transfer
agency: san-joaquin-2023
rule: transfer_facilities
lesson: Protocol 33 is never for a dental office, even when a doctor calls and asks for a transfer. It is an ordinary call, with every ordinary question, and it cannot be held.
card: 26
also_cards: [33]
code: 26-C-1
settings: {facility: dental-office}
temper: impatient
place: business
opening: This is Dr. Example at Example Dental. I'd like a routine transfer to the ER for a patient who's feeling unwell after sedation.
truth: {age: 58, sex: female, facility_kind: dental, clinician: md, sick_altered: yes, sick_main: unwell, transfer_destination: yes}
replies:
  party: It's for a patient. She's here in the chair.
  alert: At the moment, yes. She knows where she is and what we did.
  sick_altered: She did keep drifting off, well after it should have worn off. We had to shake her twice.
