title: Sleeping it off
lesson: >-
  An opioid overdose can slide from drowsy to dead while you talk. Once an opioid has been named, an arrest is an
  Echo, and it needs breaths and naloxone as well as compressions.
card: 23
code: 23-E-1
first_code: 23-C-1I
temper: anxious
place: residence
opening: My roommate took too much of something, and he keeps nodding off.
truth: {age: 25, sex: male, alert: no, overdose_intent: high, overdose_substance: opioid}
replies:
  conscious: He opens his eyes and grunts if I yell.
  overdose_intent: He meant to take it. It's just what he does on weekends.
  alert: He gets two words out and his chin drops.
  overdose_substance: Those little blue pills. He buys them as oxys, but everyone says they're fentanyl.
during:
  - after: instructions
    change: gasping
    says: I think he's finally asleep. I can't wake him, though. He does this gurgly snore about twice a minute.
