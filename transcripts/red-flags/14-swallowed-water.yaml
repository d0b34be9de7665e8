title: Only swallowed water
answers: {card: 14, age: 3, water_blackout: no}
expect: {code: 14-A-1}
