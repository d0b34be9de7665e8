title: Table nine
lesson: No sound means no air. Send the Echo and start back blows. The code stays an Echo after the food comes out.
card: 11
code: 11-E-1
caller: panicked
place: business
opening: I'm a waiter at the Example Grill. A man's choking on his steak! He's standing up, grabbing his throat!
truth: {age: 55, sex: male, breathing: no, choking_now: complete, choking.back_blows: stuck, choking.thrusts: clear}
replies:
  conscious: He's on his feet, staring right at me!
  breathing: No! His mouth's open and nothing's going in!
  choking_now: Nothing, not a peep!
  choking.thrusts: It flew out! He just took a huge breath!
