title: A chemical is rinsed off before the questions
answers: {card: 7, burn_cause: chemical}
expect: {in_order: [keep rinsing, alert], code: 7-A-3}
