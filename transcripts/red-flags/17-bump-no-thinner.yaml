title: A bump on the head with no blood thinner keeps its code
agency: contra-costa-accredited
answers: {card: 17, age: 70, injury_any: yes, body_area: head, bleed_thinners: no}
expect: {code: 17-B-1, asked: bleed_thinners, units: [ambulance ALS cold]}
