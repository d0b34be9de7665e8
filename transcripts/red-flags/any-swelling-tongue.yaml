title: A swelling tongue, taken on the stroke card
listen: yes
answers:
  complaint: "my wife's tongue is getting really fat and she's talking funny"
  card: 28
  age: 68
  alert: yes
  breathing_normal: no
  full_sentence: yes
expect:
  card: 2
  asked: epinephrine.have
  not_said: sitting or lying down
