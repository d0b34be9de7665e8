title: A first fit at 61
lesson: >-
  A heart that stops can start with a few seconds of jerking. When a first seizure ends in an older adult, the
  breathing check is the whole call: a snort with long gaps means CPR.
card: 12
code: 12-D-3
caller: panicked
place: house
opening: My husband just had some kind of seizure out in the garage! He went stiff and jerked, and he's never done that!
truth: {age: 61, sex: male, conscious: no, breathing: yes, seizing_now: no, breath_check: gasping}
replies:
  conscious: No! Walt! Walt! He's just lying there.
  breathing: Yes, I heard him take a breath just now.
  seizing_now: It only lasted a few seconds. He's gone all loose.
  breath_check: He did a big snore. I'm waiting. Come on, Walt. There, he did another one.
