title: Code 2 is a response without delay, so not even an Alpha is held
agency: san-joaquin-2011
steps:
  - {location: 12 Example St, callback: 555-0127, complaint: my roommate has a sharp pain in his chest, card: 10}
  - {party: second, patients: 1, age: 24, sex: male, conscious: yes, breathing: yes}
  - {alert: yes, breathing_normal: yes, color_change: no, clammy: no, heart_history: no, cocaine: no}
  - {do: request, action: hold, source: dispatcher, expect: {allowed: no, citation: "definitions C, D"}}
