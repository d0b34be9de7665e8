title: She woke up like this
agency: san-joaquin-2011
rule: stroke_window
lesson: The clock starts when she was last known to be fine, not when she was found. That is outside San Joaquin's two hours, so the suffix is G. The response is no slower for it.
card: 28
code: 28-C-5G
temper: anxious
place: home
opening: I think my wife's had a stroke. It only just happened. She woke up ten minutes ago and her face is crooked.
truth: {age: 77, sex: female, face_droop: yes, stroke_onset: 8 hours}
volunteers: [face_droop]
replies:
  stroke_onset: Well, I noticed it ten minutes ago. She was fine when we turned the light out, eight hours back.
