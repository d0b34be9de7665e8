title: Stage for the bar fight
agency: san-joaquin-2023
rule: staging
lesson: An ambulance that is told to stage runs without lights and siren, even to a Delta. Only public safety personnel can call the scene safe.
card: 4
code: 4-D-3A
temper: impatient
place: business
opening: I'm the bartender. There's a fight in our parking lot, and one guy's been kicked in the head.
truth: {age: 29, sex: male, attacker_near: yes, weapon: yes, alert: no, assault_kind: beaten, body_area: head, bleeding: slight}
replies:
  attacker_near: He's still pacing by his truck, yelling. We've dragged this one inside the door.
  weapon: He's swinging a tire iron around.
  alert: His eyes are open, but he keeps asking me what day it is.
  assault_kind: Punched to the ground, and then the boots went in.
  bleeding: A split lip, that's about stopped.
during:
  - request: stage
    source: law
    allowed: yes
    says: (Sheriff's dispatch.) Deputies are four minutes out. Have the ambulance stage at the gas station.
  - after: instructions
    request: scene_safe
    source: reporting_party
    allowed: no
    says: I think the truck's gone. It's fine now, tell them to come straight in.
  - after: instructions
    request: scene_safe
    source: law
    allowed: yes
    says: (A deputy, by radio.) One in custody and the lot is secure. Send medical in.
