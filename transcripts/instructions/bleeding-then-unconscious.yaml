title: Pressure stays on when a bleeding patient passes out
answers:
  card: 21
  bleeding: spurting
  body_area: hip_thigh
steps:
  - do: changed
  - answers: {change: unconscious}
expect:
  in_order: [keep the pressure on that wound, airway.side]
