title: Hot all afternoon
lesson: >-
  The caller's terror does not set the code. One short seizure in a small child, now over, with the breathing
  checked and no other finding, is an Alpha. Ask every question before you believe that.
card: 12
code: 12-A-3
caller: panicked
place: home
opening: My little girl had a seizure! She's had a fever all day, and she started shaking in my arms!
truth: {age: 2, sex: female, seizing_now: no, seizure_kind: whole, seizure_disorder: no}
wanders:
  seizure_repeat: I thought she was dying! I only gave her the Tylenol like it says on the box!
replies:
  conscious: She's crying for her blanket now.
  seizure_kind: All of her, arms and legs together, for maybe a minute.
  seizure_poison: No, only the one spoonful for the fever, and I measured it.
