title: An infection with a fast pulse does not wait as a transfer
answers:
  card: 33
  age: 85
  clinician: rn
  transfer_finding: infection
  transfer_sepsis: yes
expect:
  code: 33-C-0
  red_flag: sepsis
