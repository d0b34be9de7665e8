title: Fresh air comes before CPR
listen: yes
answers:
  complaint: she's in the garage with the car running, not breathing
  card: 9
  conscious: no
  breathing: no
expect:
  in_order: [into fresh air, reach_safely.air, first_compression]
