title: A young child is given CPR steps that a child can follow
answers:
  complaint: my mother won't wake up
  card: 9
  age: 30
  conscious: no
  breathing: no
  cpr.ready: young_child
until: cpr.small_hands
expect:
  said: Shout for a grown-up
  says: as hard as you can
