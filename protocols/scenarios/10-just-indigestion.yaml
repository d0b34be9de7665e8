title: Only indigestion, he says
lesson: >-
  Burning or pressure anywhere from the jaw to the navel is chest pain until shown otherwise, whatever the patient
  calls it. A cold sweat with it is a Delta.
card: 10
code: 10-D-4
place: home
opening: My husband says it's only indigestion, but he's 58 and he's been rubbing his breastbone for an hour.
truth: {age: 58, sex: male, clammy: yes}
volunteers: [age]
replies:
  color_change: No, he's his usual color.
  clammy: Well, his shirt's wet through, but he says that's the chili. Funny, his forehead's cold.
