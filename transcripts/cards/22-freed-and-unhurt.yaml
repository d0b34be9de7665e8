title: He is out from under the shelving, and unhurt
agency: icema-2024
answers:
  complaint: some shelving fell and trapped my husband
  card: 22
  age: 55
  sex: male
  trapped_now: no
  alert: yes
  breathing_normal: yes
  trapped_hurt: no
expect:
  code: 22-A-1
  units: [fire]
