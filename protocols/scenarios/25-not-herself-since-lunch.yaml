title: Not herself since lunch
lesson: >-
  Strange behavior with confusion is a medical problem until shown otherwise, all the more when it is sudden. It is a
  Charlie, and must not go as a police-only Alpha.
card: 25
also_cards: [26]
code: 25-C-4
place: residence
opening: I think my mother's having a mental breakdown. She's seeing things, and talking to people who aren't there.
truth: {age: 74, sex: female, psych_dazed: yes, psych_sudden: yes, psych_history: no}
replies:
  alert: Oh, wide awake. She snaps right back at me.
  psych_dazed: She keeps asking when we're going home. She's lived here forty years.
  psych_sudden: She did the crossword this morning. It all started after lunch.
