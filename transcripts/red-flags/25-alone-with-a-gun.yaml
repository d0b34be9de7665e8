title: A suicidal caller is not told to lock the door
listen: yes
answers:
  complaint: I want to kill myself, I have a gun
  card: 25
  party: first
  weapon: yes
  psych_suicidal: yes
  psych_intent: yes
expect:
  said: glad you called
  not_said: behind a locked door
