title: An everyday object in the neck is a penetrating wound, on whichever card the call began
listen: yes
answers:
  complaint: she fell on a chopstick and it is stuck in her neck
  card: 17
  age: 7
  sex: female
  body_area: neck
  wound_weapon: impaled
  bleeding: slight
expect:
  code: 27-D-4I
  said: [leave it there]
