title: Short of breath with emphysema, calling for himself
agency: merced
answers:
  complaint: I'm more winded than usual
  card: 6
  party: first
  age: 74
  sex: male
  alert: yes
  full_sentence: yes
  color_change: no
until: answered
steps:
  - clammy: no
    expect: {code: 6-C-1}
  - breath_tube: no
  - breath_lung_disease: copd
expect:
  code: 6-C-1E
  units: [ambulance ALS hot, fire hot]
