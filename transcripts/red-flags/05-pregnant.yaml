title: Back pain in pregnancy goes to the pregnancy card
answers: {complaint: "my wife is 30 weeks pregnant and her back aches", card: 5, age: 29, sex: female}
expect:
  card: 24
