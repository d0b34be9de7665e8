title: An unhurt driver who is eight months pregnant
answers:
  complaint: "crash alert, the driver says she is eight months pregnant"
  card: 34
  party: fourth
  sex: female
  age: 30
  acn_hurt: no
expect: {code: 34-C-0, red_flag: injury_in_pregnancy}
