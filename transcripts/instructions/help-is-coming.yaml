title: The caller is told once that an ambulance is coming
answers:
  card: 10
  alert: no
until: dispatch
expect:
  says: An ambulance is on its way
