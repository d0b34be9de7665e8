title: Grandma on the kitchen floor
lesson: A child can answer every question and can do CPR. Keep the words short, and ask again when the answer drifts.
card: 9
code: 9-E-1
caller: child
place: residence
opening: My grandma's on the kitchen floor and she won't get up. I don't think she's breathing.
truth: {age: 71, sex: female, conscious: no, breathing: no, cpr.ready: afraid}
replies:
  conscious: I yelled really loud and I pushed her and she didn't do anything.
  breathing: Her tummy's not going up and down. I watched and watched.
  cpr.ready: I don't want to. What if I hurt her?
  cpr.afraid: Okay. I'll try.
