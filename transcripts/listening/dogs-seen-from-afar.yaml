title: A third party is told to stay back, and is not asked to go to the child
answers:
  complaint: two dogs are mauling a child across the street
  card: 3
  party: third
  age: 6
  bite_animal: several
  bleeding: unknown
  reach_safely.animal: waiting
expect:
  said: Stay back
  not_said: Can you get to
  code: 3-D-8
