title: A gray patient of 74 is still asked about fainting, and kept lying down
answers: {card: 1, age: 74, color_change: yes, fainted: yes}
expect:
  code: 1-D-2
  asked: fainted
  said: lying down
  not_said: however hurts least
