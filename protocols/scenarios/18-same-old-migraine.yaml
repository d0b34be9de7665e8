title: The usual migraine
lesson: A slow headache with no warning sign is an Alpha. The time that it began is still recorded, and gives the suffix.
agency: contra-costa
card: 18
code: 18-A-1G
caller: patient
place: home
opening: I've had a migraine for two days and my pills aren't touching it. I can't drive like this.
truth: {age: 29, sex: female, stroke_onset: 2 days}
replies:
  sudden_headache: No, it built up slowly, the way they always do.
  stroke_onset: The day before yesterday, so two days.
