title: Nobody climbs into a collapsed trench
agency: icema-2024
answers: {complaint: a trench caved in on him, card: 22, age: 38, sex: male, trapped_now: yes, trapped_by: trench}
until: dispatch
steps:
  - until: hazard_collapse.leave_it
expect:
  said: [more could give way]
