title: Between floors
lesson: Being stuck may be the smaller problem. When a trapped patient is short of breath, the breathing decides the response.
card: 22
also_cards: [6]
code: 6-C-1A
caller: child
place: business
opening: Me and my grandma are stuck in the elevator. It stopped, and the doors won't open.
truth: {age: 71, sex: female, trapped_now: yes, trapped_by: room, breathing_normal: no, full_sentence: yes,
        breath_lung_disease: asthma}
replies:
  breath_lung_disease: She has asthma. That's what the puffer's for.
  patients: Just Grandma. I'm okay.
  trapped_now: Yes. I pushed all the buttons.
  trapped_by: The elevator doors. It's stuck between the 3 and the 4.
  breathing_normal: She's making a whistle noise, and her puffer's upstairs.
  full_sentence: She said, "Tell them I'm all right and not to make a fuss about it," all in one go.
