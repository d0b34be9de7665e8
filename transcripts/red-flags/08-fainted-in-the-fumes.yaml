title: Passed out in the fumes, and awake now
answers: {card: 8, gas_outside: yes, gas_warning_signs: yes}
expect: {code: 8-C-0, red_flag: serious_inhalation}
