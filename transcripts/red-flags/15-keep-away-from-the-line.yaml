title: Keeping away comes as soon as a power line is named
answers: {card: 15, shock_source: power_line, shock_touching: yes}
expect: {in_order: [a bus length away, shock_touching], not_said: breaker, code: 15-D-3E}
