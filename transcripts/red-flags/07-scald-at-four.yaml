title: A scalded arm at four
answers: {card: 7, age: 4, burn_size: arm, burn_look: blistered}
expect: {code: 7-C-0, red_flag: burn_in_the_frail}
