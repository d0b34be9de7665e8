title: Shots across the street
lesson: Never send a caller toward a shooting to find out more. Enter what she cannot see as unknown, and keep her safe.
card: 27
code: 27-B-4G
caller: distant
temper: anxious
place: street
opening: I heard gunshots across the street, and somebody's screaming that a man's been shot. I'm on my bedroom floor.
truth: {age: unknown, sex: male, conscious: unknown, breathing: unknown, attacker_near: unknown, wound_weapon: shot}
replies:
  party: It's somebody outside. I'm in my own house.
  patients: They're only shouting about one.
  attacker_near: I don't know. I didn't hear a car leave.
  wound_weapon: It was a gun. Three or four bangs, and then somebody running.
