title: The same scald at five
answers: {card: 7, age: 5, burn_size: arm, burn_look: blistered}
expect: {code: 7-A-1, not_asked: burn_smoke}
