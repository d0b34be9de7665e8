title: Faint after a blow to the belly
answers: {card: 30, age: 11, body_area: belly, blood_loss_signs: yes}
expect: {code: 30-C-0, red_flag: blood_loss}
