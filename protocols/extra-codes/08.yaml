# From Lincoln Fire & Rescue's 2020 run sheet.
card: 8

terms:
  carbon_monoxide:
    any: [{gas_source: alarm}, {gas_fumes: exhaust}]

questions:
  - id: gas_fumes
    label: Kind of fumes
    ask: Is it from an engine, a heater or a stove that was burning, or do you smell leaking gas?
    ask_if: {gas_source: fumes}
    choices:
      exhaust: From something that burns fuel
      leak: A smell of gas or other fumes
  - id: gas_material
    label: Kind of material
    ask: Has anyone said what it is, or can you see a label or a sign from where you are?
    hint: Nobody should go closer to read one.
    ask_if: {gas_source: chemical}
    choices:
      chemical: A chemical
      biological: Germs, or infectious material
      radiological: A radioactive source or package
      nuclear: A reactor, or a nuclear device
  - id: gas_self_harm
    label: Done to cause self-harm
    ask: Is there any sign that {he} did this on purpose, like a note, or taped-up doors or windows?
    to_patient: I need to ask you plainly. Did you do this to hurt yourself?
    ask_if: {gas_source: [fumes, chemical], not: {age: under 8}}

suffixes:
  - {letter: S, meaning: Suicide attempt with carbon monoxide, only_on: [B, C, D], when: {gas_self_harm: yes, is: carbon_monoxide}}
  - {letter: T, meaning: Suicide attempt with another toxic substance, only_on: [B, C, D], when: {gas_self_harm: yes}}
  - {letter: M, meaning: Carbon monoxide, only_on: [B, C, D], when: carbon_monoxide}
  - {letter: G, meaning: Smell of gas or fumes, only_on: [B, C, D], when: {gas_fumes: leak}}
  - {letter: C, meaning: Chemical, only_on: [B, C, D], when: {gas_material: chemical}}
  - {letter: B, meaning: Biological, only_on: [B, C, D], when: {gas_material: biological}}
  - {letter: R, meaning: Radiological, only_on: [B, C, D], when: {gas_material: radiological}}
  - {letter: N, meaning: Nuclear, only_on: [B, C, D], when: {gas_material: nuclear}}
  - letter: U
    meaning: Unknown substance
    only_on: [B, C, D]
    when:
      any: [{gas_source: unknown}, {gas_fumes: unknown}, {gas_material: unknown}]
