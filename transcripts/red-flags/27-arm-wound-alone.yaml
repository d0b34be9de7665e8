title: Shot in the arm, and breathing easily
answers: {card: 27, body_area: arm, wound_weapon: shot, breathing_normal: yes}
expect: {code: 27-B-2G}
