title: Shaky at the bus stop
lesson: A low reading in someone who is alert and acting normally is an Alpha. Get sugar into her while she can still swallow it.
card: 13
code: 13-A-1
caller: patient
place: street
opening: I'm type 1 and my sugar's dropping. I'm by myself and I'm getting the shakes.
truth: {age: 22, sex: female, diabetic_behavior: yes, diabetic_sugar: low}
replies:
  diabetic_behavior: Sure. I checked my sensor, found a bench and called you, didn't I?
  diabetic_sugar: My sensor says 58, with the arrow pointing down.
