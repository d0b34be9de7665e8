title: A car on a man's chest gets advice that fits
answers: {card: 22, trapped_now: yes, trapped_by: weight, trapped_part: body}
expect: {code: 22-D-1, said: with a jack, not_said: still running, alerts: trapped}
