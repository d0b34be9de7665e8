title: A sore arm after a fight stays an Alpha
answers: {card: 4, body_area: arm, assault_choked: no}
expect: {code: 4-A-2A, asked: assault_choked}
