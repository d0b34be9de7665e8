title: A little rectal bleeding at 40
answers: {card: 21, age: 40, bleeding: slight, bleed_source: rectum, bleed_cause: none}
expect: {code: 21-B-1M, asked: blood_loss_signs}
