title: A patient with a tracheostomy who cannot finish a sentence is told about the tube
answers:
  card: 6
  age: 5
  full_sentence: no
  breath_tube: yes
expect:
  code: 6-D-2
  said: [Clear anything that covers the neck opening]
