title: A weight on a leg is left for the crew
answers: {card: 22, trapped_now: yes, trapped_by: weight, trapped_part: limb}
expect: {code: 22-D-1, said: Leave the lifting, not_said: with a jack}
