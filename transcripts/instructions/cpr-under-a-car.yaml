title: The crew is told of an entrapment, and the advice fits
answers:
  complaint: the car fell off the jack onto his chest, he's pinned under it
  card: 22
  trapped_by: machine
  conscious: no
  breathing: no
expect:
  alerts: trapped
  in_order: [jacked up, first_compression]
