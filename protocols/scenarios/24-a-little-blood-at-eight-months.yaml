title: A little blood at eight months
lesson: Any bleeding in the last three months is a Delta, even when it is slight and painless. The placenta may be the source.
card: 24
code: 24-D-4
caller: patient
temper: anxious
place: home
opening: I'm pregnant and I've had a bit of bleeding. It's probably nothing, but my midwife isn't picking up.
truth: {age: 36, sex: female, pregnancy_weeks: from_28, baby_coming: no, pregnancy_pains: no, bleeding: slight}
replies:
  pregnancy_weeks: Thirty-three weeks tomorrow.
  pregnancy_pains: None at all. That's why I wasn't sure about calling.
  bleeding: A few spoonfuls, bright red. It seems to have eased off.
