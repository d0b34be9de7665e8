title: A toddler who fell and is unhurt
answers: {card: 17, age: 18 months, injury_any: no}
expect: {code: 17-A-4}
