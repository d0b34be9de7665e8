title: She says he's breathing
lesson: >-
  Callers say yes to breathing when they see any gasp. For anyone who will not wake, have the breathing described.
  Long gaps mean CPR, whatever was said before.
card: 31
also_cards: [9]
code: 31-D-1
place: home
opening: My dad passed out in his chair while we were watching the game.
truth: {age: 69, sex: male, conscious: no, breathing: yes, breath_check: gasping}
replies:
  conscious: No, I shook him and he just flopped sideways.
  breathing: Yes, he's breathing. I saw him.
  breath_check: He's breathing, like I said. His mouth opens and he sort of gulps. It's been a while since the last one.
