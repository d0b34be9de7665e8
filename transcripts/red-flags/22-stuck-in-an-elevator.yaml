title: An elevator is left for the crew to open
answers: {card: 22, trapped_now: yes, trapped_by: room}
expect: {code: 22-B-3, said: force the doors}
