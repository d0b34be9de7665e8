title: A blow to the head at 78, on a blood thinner
answers: {card: 4, age: 78, body_area: head, check_thinners.takes: yes}
expect: {code: 4-C-0, red_flag: head_injury_on_thinners}
