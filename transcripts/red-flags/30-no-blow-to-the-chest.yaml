title: Chest pain while lifting, taken for an injury
answers:
  card: 30
  age: 54
  trauma_cause: none
  body_area: chest
expect:
  code: 10-C-3
