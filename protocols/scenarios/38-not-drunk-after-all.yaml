title: Not drunk after all
lesson: An officer's first impression is a complaint like any other. Ask the few questions, and let the answers choose the card and the level.
card: 38
also_cards: [13]
code: 13-C-1
caller: responder
settings: {caller: law}
place: street
opening: Officer requesting medical at a traffic stop. I took him for a DUI, but he blew zeros, and there's an insulin pen on the seat.
truth: {age: 51, sex: male, responder_call: illness, responder_illness: diabetic, alert: no, diabetic: yes}
replies:
  responder_call: He's sick. No collision, no injuries.
  responder_illness: I'm thinking it's his sugar. He's wearing one of those bracelets.
  alert: Negative. He's awake, but he's handed me his library card three times.
