title: What the test found
agency: icema-2024
rule: stroke_test
lesson: ICEMA has the stroke test done after dispatch, and it can find what the caller had not noticed. A sign in the test makes the call a Charlie, so tell the units.
card: 18
code: 18-C-6F
first_code: 18-A-1
place: home
opening: My dad's had a headache since lunch and it's getting him down. He never complains, so I thought I'd better call.
truth: {age: 71, sex: male, stroke_onset: 3 hours, stroke_arms: plain}
replies:
  one_side: He says not. He's just been sitting with his hands in his lap.
  sudden_headache: No, it crept up on him.
  stroke_arms: Oh. The left one sank right back down to his knee. He doesn't seem to know that it did.
