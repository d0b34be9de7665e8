# Nashville's calls have this letter. Its meaning comes from one unofficial list, and says so.
card: 34

questions:
  - id: acn_pedestrian
    label: On foot
    ask: Do they say that it was someone on foot who was hit?
    to_patient: Was it someone on foot who was hit?
    ask_if: {acn_mechanism: yes}

suffixes:
  - {letter: m, meaning: Pedestrian (unofficial meaning), only_on: D-1, when: {acn_pedestrian: yes}}
