title: Down since supper
lesson: A night on the floor does harm even when the fall did none. Ask when it happened before you settle for a public assist.
card: 17
code: 17-B-4G
place: residence
opening: I deliver meals, and I've found one of my gentlemen on his hall floor. He says he just needs a hand up.
truth: {age: 88, sex: male, fall_height: ground, fall_cause: accident, injury_any: no, injury_time: 16 hours, fall_where: down}
replies:
  fall_height: He was on his feet, with his walker.
  fall_cause: A wheel snagged on the runner.
  injury_any: He says not. He's just stiff and thirsty.
  injury_time: It was just after his supper yesterday. That's sixteen hours.
