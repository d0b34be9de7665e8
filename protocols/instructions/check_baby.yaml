# A baby who is hardly breathing is close to an arrest, and open eyes are easily taken for being awake.
id: check_baby
title: Does the baby respond?
source: Our own
steps:
  - id: responds
    say: Flick the sole of the baby's foot, and call out. Does the baby cry, move or pull away?
    hint: A baby who stays limp needs CPR, even with the eyes open.
    choices:
      yes: Cries or moves
      no: {label: "Limp, with no response", set: {conscious: no}}
    if_unknown: no
