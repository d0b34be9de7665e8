title: Hands off until the power is off, on the arrest card, when the call does not listen
answers:
  complaint: electrocuted, still holding the wire, not breathing
  card: 9
  conscious: no
  breathing: no
expect:
  code: 9-E-1
  in_order: [until the power is off, reach_safely.power, cpr.if_safe, first_compression]
  alerts: power
