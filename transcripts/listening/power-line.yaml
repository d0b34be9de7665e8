title: A power line means keeping away, and nobody is sent to a breaker
listen: yes
answers:
  complaint: his ladder touched the power line and he's not breathing
  card: 9
  conscious: no
  breathing: no
expect:
  said_by: {a bus length away: 5}
  in_order: [a bus length away, first_compression]
  not_said: breaker
