title: A patient who cannot be turned still gets compressions
answers:
  card: 9
  conscious: no
  breathing: no
  cpr.ready: face_down
  cpr.face_down: cannot
expect:
  in_order: [all your weight, shoulder blades]
  prompt: cpr.on_the_back
