title: From Priority 2 to 3 the fire unit is canceled
agency: merced
steps:
  - {location: 12 Example St, callback: 555-0127, complaint: my roommate has a sharp pain in his chest, card: 10}
  - {party: second, patients: 1, age: 24, sex: male, conscious: yes, breathing: yes}
  - {alert: yes, breathing_normal: yes, color_change: no, clammy: no, heart_history: no, cocaine: no}
  - {do: correct, id: cocaine, answer: yes}
  - {do: request, action: downgrade, source: first_responder}
expect:
  orders: [Downgrade the ambulance to no lights or siren, Cancel the fire]
