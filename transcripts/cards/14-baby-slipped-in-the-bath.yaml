title: A baby slipped in the bath and seems well
agency: contra-costa-accredited
answers:
  complaint: the baby slipped in the bath and swallowed water
  card: 14
  age: 10 months
  sex: male
  water_where: out
  water_revived: no
  alert: yes
  water_how: swamped
  breathing_normal: yes
  water_hurt: no
expect:
  code: 14-A-1
  units: [ambulance ALS cold]
