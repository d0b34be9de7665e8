title: The deputy at the bus stop
agency: san-joaquin-2023
rule: protocol_38
lesson: A request from a responder on scene goes through Protocol 38. It is short, and it still ends on a determinant of an ordinary card.
card: 38
code: 17-B-1
caller: responder
settings: {caller: law}
place: street
opening: Deputy Sample, on scene at the bus stop. Requesting an ambulance for an elderly female who went down on the curb.
truth: {age: 78, sex: female, responder_call: injury, responder_injury: fall, bleeding: slight, fall_height: ground,
        fall_cause: accident, injury_any: yes, body_area: head, fall_where: down}
replies:
  responder_call: She's hurt. No vehicle involved.
  responder_injury: Missed the curb and landed on the sidewalk.
  alert: Affirm. She gave me her name, her address and her opinion of the sidewalk.
  bleeding: Minor. It's stopped with a tissue.
  fall_height: Standing height.
  fall_cause: Caught her toe. I watched it happen.
  injury_any: She's got a goose egg coming up.
  body_area: Over the left eyebrow.
