title: Pacing with a kitchen knife
agency: san-joaquin-2023
rule: staging
lesson: >-
  Violence and a weapon go in the suffix, and the caller's safety comes before the questions. Even a Delta stages when
  law enforcement asks, and a relative's word does not make the scene safe.
card: 25
code: 25-D-4B
temper: anxious
place: residence
opening: My brother's off his meds and he's hearing voices. He's tearing up the kitchen.
truth: {age: 31, sex: male, violent: yes, weapon: yes, psych_harm: cut, bleeding: spurting, bleeding.reach: no}
replies:
  violent: He threw a chair at my dad.
  weapon: He's got the bread knife. He says it's for protection.
  psych_harm: He dragged it across his own arm, to get the wires out, he said.
  bleeding: It's pouring off his fingers onto the floor.
  bleeding.reach: No. We're locked in the bathroom, and he swings it at anyone who comes out.
  alert: He hasn't slept in days, and he hears every word we say.
during:
  - request: stage
    source: law
    allowed: yes
    says: (The sheriff's dispatcher.) Deputies are six minutes out. Have your ambulance hold at the corner.
  - after: instructions
    request: scene_safe
    source: reporting_party
    allowed: no
    says: He's gone quiet now. You can tell the ambulance it's fine to come in.
