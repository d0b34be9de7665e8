title: Blue when pulled out, and well now
answers: {card: 14, age: 3, water_blackout: yes}
expect: {code: 14-C-0, red_flag: blackout_in_water}
