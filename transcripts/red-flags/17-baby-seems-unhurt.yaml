title: A baby who fell is never a public assist
answers: {card: 17, age: 8 months, injury_any: no}
expect: {code: 17-B-0, red_flag: infant_fall}
