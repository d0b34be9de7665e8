title: When a child with a tracheostomy stops breathing, the breaths go into the neck
answers: {card: 6, age: 5, full_sentence: no, breath_tube: yes}
until: holding
steps:
  - do: changed
  - answers: {change: arrest}
expect:
  said: [two breaths into the tube or the opening]
  not_said: [pinch the nose]
