title: A hand that is cut off, and hardly bleeding
answers: {card: 30, body_area: arm, bleeding: slight, limb_damage: limb}
expect: {code: 30-D-0, red_flag: amputation, in_order: [on the stump, bag it]}
