title: Only one wasp
lesson: A severe reaction can drop the blood pressure and leave the breathing alone. A patient who is faint and slow after a sting is not alert.
card: 2
code: 2-D-1
caller: rambling
place: house
opening: My husband got stung by a wasp while he was doing the hedge, and now he's come over all peculiar.
truth: {age: 68, sex: male, allergy_cause: sting, alert: no, fainted: yes, allergy_skin: yes, allergy_treated: nothing}
replies:
  conscious: Oh yes, he looks up when I say his name.
  allergy_cause: Just the one wasp, on his neck. He's been stung before and thought nothing of it.
  alert: Well, he's breathing all right. He's sat down on the path and he keeps nodding forward, and it takes him ages to answer.
