title: A pickup game
lesson: A bent ankle looks dreadful, but in a patient who is otherwise well it is an Alpha. Code what you are told, not how loudly.
card: 30
code: 30-A-1
caller: panicked
place: business
opening: My friend wrecked his ankle playing basketball! I heard it snap from across the gym!
truth: {age: 24, sex: male, trauma_cause: everyday, body_area: lower_leg, bleeding: none, deformity: yes, injury_time: 5 minutes}
replies:
  alert: He's cursing me out by name, so yes.
  trauma_cause: He stepped on somebody's shoe and it rolled. He hopped to the bench.
  body_area: The ankle, that's the only thing.
  deformity: His foot's pointing off to the side! I can't look at it!
