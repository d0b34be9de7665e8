title: Knocked out by a fall, and alert now
answers: {card: 17, injury_any: yes, body_area: head, head_signs: yes, fall_where: down}
expect: {code: 17-C-0, red_flag: brain_injury, said: get him up}
