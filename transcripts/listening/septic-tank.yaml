title: Nobody follows a patient into a tank
listen: yes
answers:
  complaint: he's down in the septic tank, not breathing
  card: 9
  conscious: no
  breathing: no
expect:
  in_order: [Don't go in, reach_safely.air, first_compression, two breaths]
  alerts: confined space
