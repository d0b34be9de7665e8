title: A pregnancy that was stated is not asked about, and rules out aspirin
listen: yes
answers:
  complaint: I'm 34 weeks pregnant and I have chest pain
  card: 10
  age: 30
  party: first
  sex: female
expect:
  not_asked: [aspirin.have, aspirin_allergy, aspirin.pregnant]
  said: left side
