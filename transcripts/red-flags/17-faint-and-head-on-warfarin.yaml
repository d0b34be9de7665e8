title: A faint with a head injury is not asked about the head twice
answers: {card: 17, age: 80, fall_cause: faint, injury_any: yes, body_area: head, bleed_thinners: yes}
expect: {red_flag: head_injury_on_thinners, not_asked: faint_hit_head}
