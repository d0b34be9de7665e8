title: It smelled like strawberries
agency: icema-2024
lesson: >-
  An accidental swallow with no symptoms goes to Poison Control. It is an Omega only after color, alertness, breathing
  and the substance have all been checked.
card: 23
code: 23-O-1A
place: home
opening: My three-year-old just swallowed some of her shampoo. Is that poisonous?
truth: {age: 3, sex: female, overdose_substance: household, overdose_poison_control: no}
volunteers: [age]
replies:
  alert: She's telling me it was yucky, and she wants a cracker.
  overdose_substance: It's the kids' strawberry shampoo. One gulp, I think.
