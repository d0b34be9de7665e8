title: A danger in a note interrupts CPR
answers:
  card: 9
  conscious: no
  breathing: no
until: cpr.ready
steps:
  - {do: note, text: caller says there is a strong smell of gas in the house}
expect:
  prompt: hazard_gas.out
  alerts: air
