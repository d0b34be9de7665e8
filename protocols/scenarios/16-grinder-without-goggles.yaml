title: No goggles
lesson: Anything stuck in the eye is a severe injury, however small. Nobody rinses it, presses on it or pulls it out.
card: 16
code: 16-B-1
temper: impatient
place: business
opening: One of my guys got something in his eye using the grinder. I've got tweezers here, if you can tell me what to do.
truth: {age: 37, sex: male, eye_cause: pierced}
replies:
  eye_cause: It's only a tiny bristle off the wire wheel. It's standing straight up out of the colored part.
