title: Chest pain before the fall moves to card 10
agency: merced
answers:
  complaint: my husband went down in the hallway
  card: 17
  age: 68
  sex: male
  alert: yes
  fall_height: ground
  fall_cause: chest_pain
until: answered
steps:
  - injury_any: no
    expect: {card: 10}
  - breathing_normal: yes
  - color_change: no
  - clammy: yes
expect:
  code: 10-D-4
