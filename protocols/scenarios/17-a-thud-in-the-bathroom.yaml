title: A thud in the bathroom
lesson: People fall because their heart has stopped. Snoring gasps in someone who will not wake are an arrest, whatever the caller calls it, and CPR comes before any worry about the neck.
card: 17
also_cards: [9]
code: 17-D-2
first_code: 17-D-2
temper: anxious
place: residence
opening: My husband's had a fall in the bathroom. I heard the thud, and I think he's knocked himself out.
truth: {age: 68, sex: male, conscious: no, breathing: ineffective, fall_height: ground, fall_cause: unknown, body_area: head,
        bleeding: slight}
replies:
  conscious: No, he's out cold. He must have caught his head on the sink.
  breathing: Oh yes, he's snoring. One big snore, then nothing for ages, then another.
