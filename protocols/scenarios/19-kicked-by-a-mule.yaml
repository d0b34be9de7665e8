title: It went off twice
lesson: An implanted defibrillator fires because the heart was in a deadly rhythm. Feeling fine afterward does not lower the code.
card: 19
code: 19-C-1
caller: patient
place: home
opening: My implanted defibrillator just went off. I feel all right now, but my wife made me call.
truth: {age: 66, sex: male, heart_shock: implanted, heart_condition: yes, heart_history: yes}
replies:
  heart_shock: Twice, about a minute apart. Like being kicked by a mule.
