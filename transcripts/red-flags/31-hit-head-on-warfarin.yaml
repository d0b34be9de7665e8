title: A faint with a blow to the head, on a blood thinner
answers: {card: 31, age: 78, faint_hit_head: yes, bleed_thinners: yes}
expect:
  code: 31-C-0
  red_flag: head_injury_on_thinners
  not_said: feet up
