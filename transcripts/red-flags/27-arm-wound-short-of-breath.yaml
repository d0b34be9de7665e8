title: Stabbed in the arm, and short of breath
answers: {card: 27, body_area: arm, wound_weapon: stabbed, breathing_normal: no}
expect: {code: 27-D-0, red_flag: hidden_chest_wound, said: leave it there}
