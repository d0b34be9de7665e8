title: A fistula gets a fingertip, and is never packed
answers: {card: 21, bleeding: flowing, bleed_source: fistula, bleeding.fistula_kit: no}
expect: {code: 21-C-2M, said: fingertips right on the hole, not_said: stuff gauze}
