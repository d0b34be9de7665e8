title: Choking moves the call to card 11
agency: merced
answers:
  complaint: my husband has chest pain
  card: 10
  age: 67
  sex: male
  alert: yes
  breathing_normal: yes
  color_change: no
  clammy: no
  heart_history: no
  cocaine: no
until: answered
steps:
  - do: changed
  - change: choking
  - until: choking.back_blows
expect:
  code: 11-E-1
