title: An old bite with a fever is not an Alpha
answers: {card: 3, injury_time: 2 days, wound_infected: yes}
expect: {code: 3-B-0, red_flag: infected_wound}
