title: A limb injury does not explain trouble breathing
agency: icema-2024
answers:
  complaint: my father fell on his wrist
  card: 17
  age: 79
  sex: male
  alert: yes
  fall_height: ground
  fall_cause: accident
  injury_any: yes
  body_area: arm
  bleeding: none
  breathing_normal: no
expect:
  card: 6
