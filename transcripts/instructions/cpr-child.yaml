title: A child gets breaths even under compressions only, and child pads
agency: icema-2024
answers: {complaint: my son collapsed, card: 9, age: 6, sex: male, conscious: no, breathing: no, cpr.ready: done}
until: dispatch
steps:
  - until: cpr_child.push
  - cpr.tilt: done
  - cpr.cycles: aed
  - aed.analyze: unclear
  - until: cpr.cycles
expect:
  no_rules: [compressions_only]
  said: [about two inches, give two breaths, one on the back]
