title: An unhurt driver who blacked out is not an Omega
answers: {card: 29, crash_hazard: none, crash_hurt: no, crash_blackout: yes}
expect: {code: 29-C-0, red_flag: blackout_at_the_wheel}
