title: With no heart history, nitroglycerin is not mentioned
answers: {card: 10, age: 70, clammy: yes}
expect:
  code: 10-D-4
  asked: heart_history
  not_said: nitroglycerin
