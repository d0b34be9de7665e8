title: A caller is kept out of deep water
agency: icema-2024
answers: {complaint: my friend is stranded in the river, card: 14, age: 20, sex: male, water_where: stranded}
until: dispatch
steps:
  - until: hazard_water.reach
expect:
  said: [Don't go into deep or moving water]
