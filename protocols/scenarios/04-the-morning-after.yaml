title: The morning after
lesson: A sexual assault needs no visible injury to get an ambulance. Ask only what you need, and tell her that it is not her fault.
card: 4
code: 4-B-3S
caller: patient
place: residence
opening: I don't know if this is the right number. I was raped last night, after a party.
truth: {age: 22, sex: female, attacker_near: no, assault_kind: sexual, injury_any: no, bleeding: none, injury_time: 9 hours}
volunteers: [assault_kind]
wanders:
  injury_any: I should have called sooner. I just sat here all night. Is it too late?
replies:
  attacker_near: No. I'm at home, and he doesn't know where I live.
  injury_any: Nothing hurts. I just feel numb about it all.
