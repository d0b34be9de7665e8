title: Black stools at 80
answers: {card: 21, age: 80, bleeding: none, bleed_source: rectum, bleed_cause: none}
expect: {code: 21-C-0, red_flag: hidden_bleeding}
