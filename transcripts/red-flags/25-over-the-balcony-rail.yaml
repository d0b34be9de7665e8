title: A man over the rail is threatening to jump, though he never spoke of suicide
answers:
  complaint: he climbed over the balcony rail, I think he's going to jump
  card: 25
  psych_suicidal: no
expect:
  code: 25-B-4
  said: back from the edge
