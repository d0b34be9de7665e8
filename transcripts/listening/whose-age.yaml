title: The caller's age is not the patient's
listen: yes
answers:
  complaint: I'm 80 and my wife has fallen
expect:
  heard: {sex: female, age: none}
  asked: age
