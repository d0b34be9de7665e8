title: A boy of 15 with groin pain
agency: contra-costa
answers:
  complaint: my son woke up with a bad pain down low
  card: 1
  age: 15
  sex: male
  alert: yes
  belly_where: groin
  breathing_normal: yes
  aneurysm_known: no
expect:
  code: 1-A-2
  units: [ambulance ALS cold]
  not_asked: [belly_pregnant, fainted]
