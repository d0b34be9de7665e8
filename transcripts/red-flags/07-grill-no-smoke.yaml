title: A small burn from a grill stays an Alpha
answers: {card: 7, burn_cause: flame, burn_smoke: no}
expect: {code: 7-A-3, asked: burn_smoke}
