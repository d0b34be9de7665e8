title: A patient in a seat is got out, or the seat is tipped back
answers:
  complaint: he's slumped in the driver's seat, not breathing
  card: 9
  conscious: no
  breathing: no
  cpr.ready: cannot_move
  cpr.seated: cannot
expect:
  in_order: [drag him out, tip the seat back, first_compression]
  not_said: right where he is
