title: A cold that went to her chest
lesson: A baby who is barely moving air is an Echo from case entry. "She's breathing" is not the whole answer, so listen to the rest.
card: 6
code: 6-E-1
caller: panicked
place: home
opening: My baby's had a cold and now she's fighting to breathe! Her ribs are sucking right in!
truth: {age: 5 months, sex: female, breathing: ineffective}
replies:
  conscious: Her eyes are open, she's looking at me, she grabbed my finger.
  breathing: She's breathing, but hardly anything's going in, and she's going blue around the mouth!
