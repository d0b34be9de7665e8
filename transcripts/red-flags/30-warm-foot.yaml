title: A sprain stays an Alpha
answers: {card: 30, body_area: lower_leg, check_limb.below: no}
expect: {code: 30-A-2, said: cold pack}
