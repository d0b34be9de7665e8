title: An old bite that is healing stays an Alpha
answers: {card: 3, injury_time: 2 days, wound_infected: no}
expect: {code: 3-A-3, asked: wound_infected}
