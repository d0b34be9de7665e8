title: Off duty at the gym
agency: san-joaquin-2023
rule: protocol_38
lesson: An off-duty paramedic who says so is a responder on scene. Protocol 38 never delays an Echo, and trained hands need no coaching.
card: 38
also_cards: [9]
code: 9-E-1
first_code: 9-E-1
caller: responder
settings: {caller: off_duty}
place: business
opening: I'm an off-duty paramedic, on scene at the gym. A man's gone down on the treadmill, and I need an ALS unit.
truth: {age: 59, sex: male, conscious: no, breathing: no, responder_call: illness, responder_illness: fainted, cpr.reach: staff}
replies:
  conscious: Unresponsive.
  breathing: Apneic, and I get no pulse.
  cpr.reach: My wife's a nurse and she's on the chest. I'm putting the AED on now.
