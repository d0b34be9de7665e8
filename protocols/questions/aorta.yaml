# A leaking or torn aorta can pass for belly, back or chest pain.

terms:
  ashen_at_50: {color_change: yes, age: 50 or over}
  tearing_at_50: {tearing_pain: yes, age: 50 or over}
  faint_at_50: {fainted: yes, age: 50 or over}

questions:
  - id: tearing_pain
    label: Tearing pain
    topic: Kind of pain
    ask: Does the pain feel like something ripping or tearing inside?
    hint: A pain that was at its very worst from the first second, and is moving, is Yes too.
    ask_if: {conscious: yes}
    if_unknown: yes

  - id: aneurysm_known
    label: Known aneurysm
    topic: Aneurysm history
    ask: Has a doctor ever told {him} that {he} {has} an aneurysm, a bulge in the body's main artery?
    hint: Callers may say "triple A". An aneurysm in the brain is No.
    ask_if: {is: seen, age: 12 or over}
    if_unknown: yes
