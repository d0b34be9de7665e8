title: The sleepover
lesson: Most belly pain is an Alpha. Ask each question anyway, and let the answers decide, not the worry in the caller's voice.
card: 1
code: 1-A-1
caller: panicked
place: residence
opening: My daughter's friend is staying over and she's curled up crying with a stomachache. She's not even my child!
truth: {age: 9, sex: female, belly_where: lower}
replies:
  belly_where: She's pointing right at her belly button.
wanders:
  belly_where: Her mother isn't picking up! Should I try the father? I don't have the father's number!
