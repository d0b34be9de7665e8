title: Choked and short of breath is a neck injury with difficulty breathing
answers: {card: 4, assault_choked: yes, body_area: arm, breathing_normal: no}
expect: {code: 4-D-4A}
