title: A caller is told to keep off the road
agency: icema-2024
answers: {complaint: two cars crashed, card: 29, age: 40, sex: female, crash_hazard: traffic}
until: hazard_traffic.flashers
expect:
  said: [well off the road]
