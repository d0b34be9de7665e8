title: A caller who is about to go in is stopped at once
listen: yes
answers:
  complaint: he went down into the manure pit and passed out, I'm going in to get him
  card: 31
  conscious: no
  breathing: unknown
  reach_safely.air: waiting
expect:
  said_by: {Don't go in: 5}
  not_said: push down
