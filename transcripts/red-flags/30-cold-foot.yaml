title: A cold foot below a broken shin raises the call, and gets no ice
answers: {card: 30, body_area: lower_leg, check_limb.below: yes}
expect: {code: 30-B-0, red_flag: limb_at_risk, not_said: cold pack}
