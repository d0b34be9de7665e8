title: The caller's own safety comes first
agency: icema-2024
answers: {complaint: my brother was beaten, card: 4, age: 28, sex: male, attacker_near: yes}
until: answered
steps:
  - until: hazard_violence.quiet
expect:
  said: [Your safety comes first]
