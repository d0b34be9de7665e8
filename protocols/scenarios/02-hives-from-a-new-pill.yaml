title: Itching all over
lesson: Hives with easy breathing, easy swallowing and no severe reaction in the past are an Alpha. Record the medicine that she took, and warn her what to watch for.
card: 2
code: 2-A-1M
caller: patient
place: home
opening: I started an antibiotic yesterday and I've come out in hives. I think I'm allergic to it.
truth: {age: 34, sex: female, allergy_cause: substance, allergy_swallow: no, allergy_history: no, allergy_skin: yes, allergy_treated: medicine}
volunteers: [allergy_skin]
replies:
  allergy_cause: It has to be the amoxicillin. Nothing else is new.
