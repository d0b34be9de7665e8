title: A warning sign that nobody can check is an unknown status, not a finding
answers: {card: 26, sick_main: fever, sepsis_signs: unknown}
expect:
  code: 26-B-1
