title: Nobody saw the fall, and one side is weak
answers: {card: 17, age: 80, fall_cause: unknown, fall_stroke: yes, one_side: weak}
expect: {card: 28}
