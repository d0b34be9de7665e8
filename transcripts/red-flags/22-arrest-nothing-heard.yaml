title: The crew is told of the entrapment in an arrest
answers: {card: 22, conscious: no, breathing: no, trapped_now: yes, trapped_by: weight}
expect: {code: 9-E-1, alerts: trapped, in_order: [jacked up, first_compression]}
