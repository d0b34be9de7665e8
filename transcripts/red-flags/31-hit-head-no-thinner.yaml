title: The same blow with no blood thinner
answers: {card: 31, age: 78, faint_hit_head: yes}
expect:
  code: 31-A-1
  asked: bleed_thinners
