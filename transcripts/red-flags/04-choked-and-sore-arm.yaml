title: Being choked counts, whatever area is then named
answers: {complaint: my boyfriend choked me, card: 4, party: first, sex: female, age: 29, body_area: arm}
expect: {code: 4-C-0, red_flag: strangulation, not_asked: assault_choked, said: throat can swell}
