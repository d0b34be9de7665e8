title: He sounded poorly this morning
lesson: A caller who cannot see the patient cannot reassure you. What nobody knows is an unknown status, and never an Alpha.
card: 26
also_cards: [32]
code: 26-B-1
caller: distant
place: residence
opening: My father told me this morning that he felt sick and was going back to bed. I'm two states away, and I'd like someone to see to him.
truth: {age: 84, sex: male}
