# Asks again what can raise the code.
id: worse
title: Getting worse
source: Our own
steps:
  - {id: alert, ask: alert, again: yes}
  - {id: breathing, ask: breathing_normal, again: yes}
  - {id: sentence, when: abnormal_breathing, ask: full_sentence, again: yes}
  - {id: color, when: {color_change: no}, ask: color_change, again: yes}
  - {id: sweat, when: {clammy: no}, ask: clammy, again: yes}
  - {id: chest, when: {chest_pain: no, conscious: yes}, ask: chest_pain, again: yes}
  - {id: blood, when: {bleeding: slight}, ask: bleeding, again: yes}
  # A card that has no determinant for what was found gives way to one that has.
  - {id: to_breathing, when: {is: abnormal_breathing, level: [O, A, B]}, set: {card: 6}}
  - {id: to_fainting, when: {is: not_alert, level: [O, A, B], not: abnormal_breathing}, set: {card: 31}}
  - id: sit_up
    when: {is: abnormal_breathing, alert: yes, not: injury_card}
    say: Help {him} sit up, however it's easiest to breathe, and loosen anything tight.
    to_patient: Sit up, however it's easiest to breathe, and loosen anything tight.
    about_baby: Hold the baby upright against you, with the face clear.
  - id: lie_down
    when: {is: not_alert, not: injury_card}
    say: Make sure {he} can't fall, and keep {him} talking, on {his} side unless that makes it harder to breathe.
    to_patient: Get down low where you can't fall, put me on speaker, and keep talking to me.
    about_baby: Hold the baby with the face clear, and watch every breath.
