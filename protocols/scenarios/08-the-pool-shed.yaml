title: The pool shed
lesson: Listen to how much a patient can say on one breath. After the dispatch, find out whether the chemical is still on him.
card: 8
code: 8-D-4
temper: anxious
place: business
opening: Our maintenance man mixed two pool chemicals, and a yellow cloud came up. He can't stop coughing.
truth: {age: 44, sex: male, gas_source: chemical, gas_outside: yes, breathing_normal: no, full_sentence: no, gas_on_body: yes}
replies:
  gas_source: Chlorine, and some kind of acid.
  gas_outside: We're across the parking lot, and I've cleared the pool deck.
  alert: He's nodding and pointing at the right things. He knows just what happened.
  breathing_normal: No, he's wheezing like a kettle.
  full_sentence: He says "can't"... and then "breathe". That's all he can get out.
  gas_on_body: The bucket slopped all down his overalls.
