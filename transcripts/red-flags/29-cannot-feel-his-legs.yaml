title: Alert after a crash, with numb legs
answers: {card: 29, crash_hazard: none, crash_hurt: yes, crash_breath_limbs: yes}
expect: {code: 29-D-0, red_flag: chest_or_spine_injury}
