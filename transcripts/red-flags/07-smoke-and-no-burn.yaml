title: Hoarse from smoke, with no burn
answers: {card: 7, burn_cause: building, burn_size: none, burn_smoke: yes}
expect: {code: 7-C-0, red_flag: smoke_inhalation}
