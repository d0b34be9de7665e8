title: Choked until hoarse
answers: {card: 4, assault_choked: yes, assault_throat: yes}
expect: {code: 4-D-0, red_flag: strangled_airway}
