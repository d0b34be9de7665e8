title: Snoring on the sofa
lesson: >-
  A snore or a gasp with long gaps, in someone who cannot be woken, is an arrest. Callers will call it breathing.
  Listen to how they describe it, not to their yes.
card: 9
code: 9-E-2
caller: panicked
place: home
opening: My husband slumped over on the sofa and I can't wake him, and he's making this awful snoring noise!
truth: {age: 67, sex: male, conscious: no, breathing: ineffective}
replies:
  conscious: I'm slapping his face and he's not doing anything!
  breathing: Yes, I think so, he keeps making this snoring, gasping sound. Then it stops, and then he does another.
wanders:
  breathing: He was fine at dinner! He had seconds!
