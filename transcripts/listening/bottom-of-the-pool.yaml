title: The water comes before CPR
listen: yes
answers:
  complaint: he's at the bottom of the pool, not breathing
  card: 9
  conscious: no
  breathing: no
expect:
  in_order: [deep or moving water, reach_safely.water, first_compression, two breaths]
