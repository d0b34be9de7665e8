title: She only mentions her wrist
lesson: People who have been choked often play it down. Correct the answer when it comes out, because the neck is never an Alpha.
card: 4
code: 4-B-1A
caller: patient
place: residence
opening: My boyfriend shoved me around and I think my wrist is sprained. I don't want a big fuss.
truth: {age: 27, sex: female, attacker_near: no, assault_kind: beaten, body_area: neck, bleeding: none}
replies:
  attacker_near: He drove off to his brother's, an hour away. I've put the chain on.
  assault_kind: He slapped me and threw me against the door.
during:
  - takes_back: {body_area: arm}
    says: Actually, my throat hurts more than the wrist. He had his hands around it for a bit. It's sore to swallow.
