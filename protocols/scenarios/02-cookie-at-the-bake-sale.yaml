title: The bake sale
lesson: A tight throat is an airway problem even while the breathing sounds fine. Send, then get the injector used before any other question.
card: 2
code: 2-C-1I
first_code: 2-C-1
temper: anxious
place: business
opening: I'm a teacher. One of my students ate a cookie at the bake sale, and he's allergic to nuts. His lips are swelling.
truth: {age: 11, sex: male, allergy_cause: substance, allergy_swallow: yes, allergy_history: yes, allergy_skin: yes, allergy_treated: injection, epinephrine.have: injector}
volunteers: [allergy_cause]
replies:
  allergy_swallow: He says it feels like there's a lump, and he keeps spitting into a cup.
  epinephrine.have: There's one of those pens in his backpack. I've got it in my hand.
  allergy_treated: Only the pen that you just talked me through.
