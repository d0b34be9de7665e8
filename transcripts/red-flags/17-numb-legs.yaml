title: A hurt back with numb legs
answers: {card: 17, injury_any: yes, body_area: back, spine_signs: yes}
expect: {code: 17-C-0, red_flag: spinal_injury}
