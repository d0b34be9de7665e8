title: At Delta the heart history is still asked, for the nitroglycerin
answers: {card: 10, age: 70, clammy: yes, heart_history: yes}
expect:
  code: 10-D-4
  said: nitroglycerin
