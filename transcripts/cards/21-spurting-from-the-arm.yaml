title: Spurting blood is sent at once
agency: contra-costa
answers: {complaint: he put his arm through a window, card: 21, age: 23, sex: male, alert: yes, bleeding: spurting}
until: answered
expect:
  code: 21-D-4
  units: [ambulance ALS hot, first_responder hot]
