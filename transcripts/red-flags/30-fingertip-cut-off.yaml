title: A fingertip that is cut off
answers: {card: 30, body_area: arm, bleeding: slight, limb_damage: digit}
expect: {code: 30-B-0, red_flag: limb_at_risk}
