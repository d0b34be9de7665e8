# From Lincoln Fire & Rescue's 2020 run sheet.
card: 29

terms:
  more_units: {crash_more_units: yes}

questions:
  - id: crash_building
    label: Into a building
    ask: Did a vehicle go into a building?
    ask_if: {is: ordinary_crash, not: {crash_rest: water}}
  - id: crash_streetcar
    label: Streetcar or light rail
    ask: Is it a streetcar or a light-rail train?
    ask_if: {crash_subway: no}
  - id: crash_hit_by_train
    label: Hit by a train
    ask: Was it a train or a streetcar that hit {him}?
    ask_if: {crash_kind: pedestrian}
  - id: crash_more_units
    label: More units needed
    ask: From what the caller has said, will this need more units than the usual response?
    aloud: no
    ask_if: {patients: [2 or over, unknown]}
    if_unknown: yes

widens:
  D-1: {crash_building: yes}
  B-5: {crash_building: unknown}

suffixes:
  - {letter: g, meaning: Streetcar or light rail, only_on: D-1, narrows: d, when: {crash_streetcar: yes}}
  - {letter: h, meaning: Vehicle into a building, only_on: D-1, when: {crash_building: yes}}
  - {letter: t, meaning: Pedestrian hit by a train, only_on: D-2, narrows: m, when: {crash_hit_by_train: yes}}
  - letter: X
    meaning: Unknown number of patients, more units needed
    only_on: &unlettered [O, A, B, D-3, D-4, D-5, D-6, D-7, D-8, D-9]
    narrows: U
    when: {patients: unknown, is: more_units}
  - {letter: Y, meaning: "Multiple patients, more units needed", only_on: *unlettered, narrows: V, when: more_units}
  - {letter: U, meaning: Unknown number of patients, only_on: *unlettered, when: {patients: unknown}}
  - {letter: V, meaning: Multiple patients, only_on: *unlettered, when: {patients: 2 or over}}
