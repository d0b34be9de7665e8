title: The man on the bench
lesson: An unknown problem stays unknown only until someone asks. If the caller can talk to the patient, find the complaint and follow it.
card: 32
also_cards: [10]
code: 10-D-4
place: park
opening: There's an older man on a bench here who waved me over. I don't know what's wrong with him.
truth: {age: 70, sex: male, unknown_activity: upright, unknown_trouble: chest, chest_pain: yes, clammy: yes}
replies:
  unknown_activity: Just sitting there, holding on to the armrest.
  unknown_trouble: He says it's like a belt being pulled tight around his ribs.
  clammy: His hand's freezing, and it's wet.
