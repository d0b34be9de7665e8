title: Flu with blotchy skin may be sepsis
agency: ../../protocols/drills/pandemic.yaml
answers: {card: 36, age: 30, flu_symptoms: yes, sepsis_signs: yes}
expect:
  code: 36-C-0
  red_flag: sepsis
