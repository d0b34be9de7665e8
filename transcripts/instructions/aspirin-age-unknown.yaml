title: An unknown age means no aspirin
agency: icema-2024
answers:
  complaint: a man here has chest pain
  card: 10
  age: unknown
  sex: male
  alert: yes
  breathing_normal: yes
  color_change: no
  clammy: no
  heart_history: no
  cocaine: no
until: dispatch
steps:
  - until: aspirin.not_eligible
  - until: holding
expect:
  not_asked: [aspirin.have]
