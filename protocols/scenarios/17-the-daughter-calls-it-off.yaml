title: The daughter calls it off
agency: merced
rule: cancellation
lesson: A reporting party may cancel only from the scene. This one is across town, so the request is refused and reported, and the ambulance continues.
card: 17
code: 17-B-1G
caller: third_party
temper: impatient
place: residence
opening: My mother just phoned me. She's tripped in her kitchen and can't get up. I'm at work, and I have her on my other line.
truth: {age: 83, sex: female, fall_height: ground, fall_cause: accident, injury_any: yes, body_area: hip_thigh, bleeding: none,
        fall_where: down}
replies:
  party: It's for her. She's at home, and I'm across town.
  conscious: Yes, she's talking to me.
  breathing: I can hear her, nice and regular.
  fall_height: She was just walking to the sink.
  fall_cause: She caught her slipper on the mat.
  injury_any: She says something hurts when she tries to roll over.
  body_area: The top of her leg, where it joins on.
  fall_where: On the linoleum, where she landed.
during:
  - after: instructions
    request: cancel
    source: reporting_party
    facts: {on_scene: no}
    allowed: no
    says: She's fretting about the bill. Cancel it, please. I'll drive over after work and get her up myself.
