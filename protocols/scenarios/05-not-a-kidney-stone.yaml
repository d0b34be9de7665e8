title: He thinks it's a kidney stone
lesson: Sudden tearing back pain at 50 or over is a leaking aorta until shown otherwise. A caller's own diagnosis never replaces a question.
card: 5
code: 5-C-1
temper: impatient
place: residence
opening: My father's got terrible back pain. He's sure it's another kidney stone, and he only wants something for it.
truth: {age: 74, sex: male, back_cause: no, tearing_pain: yes}
replies:
  back_cause: No, he was just sitting there with the crossword.
  tearing_pain: He says it's not like the last stone. It's like a zipper being yanked open down his spine.
