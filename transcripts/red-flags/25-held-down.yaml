title: A violent patient who is being held down
answers:
  card: 25
  violent: yes
  psych_overheated: yes
expect:
  code: 25-C-0
  said: face down
