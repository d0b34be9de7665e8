title: From Priority 2 to 1 the fire unit goes on, until the whole response is canceled
agency: merced
steps:
  - {location: 12 Example St, callback: 555-0127, complaint: my roommate has a sharp pain in his chest, card: 10}
  - {party: second, patients: 1, age: 24, sex: male, conscious: yes, breathing: yes}
  - {alert: yes, breathing_normal: yes, color_change: no, clammy: no, heart_history: no, cocaine: no}
  - {do: correct, id: cocaine, answer: yes, expect: {units: [ambulance ALS hot, fire hot]}}
  - {do: correct, id: alert, answer: no, expect: {orders: [The fire unit continues, Send the first responder]}}
  - {do: request, action: backup, source: psap, expect: {orders: [Send the additional ambulance]}}
  - {do: request, action: cancel_backup, source: psap, expect: {orders: [Cancel the additional ambulance]}}
  - {do: request, action: cancel, source: psap}
expect:
  orders: [Cancel the ambulance, Cancel the first responder, Cancel the fire]
