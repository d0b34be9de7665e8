title: A baby's head injury
answers: {card: 17, age: 8 months, fall_height: low, injury_any: yes, body_area: head}
expect: {code: 17-C-0, red_flag: infant_head_injury, not_asked: bleed_thinners}
