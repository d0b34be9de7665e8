id: hazard_electric
title: Scene safety, electricity
source: Our own, from common public safety advice
steps:
  - id: check
    when: {electricity: maybe}
    say: Before anyone touches {him}, could there be a live wire or anything electrical in contact with {him}?
    to_patient: Could there be a live wire, or anything electrical, in contact with you?
    choices:
      no: {label: "No, nothing electrical", set: {electricity: no}, next: end}
      yes: {label: "Yes, or there could be", set: {electricity: yes}}
    if_unknown: yes
  - id: hands_off
    say: Don't touch {him}, or any wire or water near {him}, until the power is off.
    to_patient: Don't touch the wire, or any metal or water near it.
    instead:
      - when: {power_line: yes}
        say: Keep everyone a bus length away from that line, and don't touch {him} until the power is off. Anyone in a car stays in it.
        to_patient: Treat that line as live, and keep a bus length away from it. If you're in a car, stay in it unless it's on fire.
        hint: A power line is live until the utility says that it is not.
      - when: caller_elsewhere
        say: Don't go near. If you can reach anyone there, tell them not to touch {him} until the power is off.
      - when: hurried
        say: Don't touch {him} until the power is off. Keep a bus length from any power line. Indoors, switch off the breaker if you can stay dry.
        to_patient: Don't touch the wire, or any metal or water near it. If you can stay dry, switch off the breaker.
  - {id: enough, when: {any: [hurried, {power_line: yes}]}, next: end}
  - id: lines
    say: If it's a power line, keep everyone at least a bus length away, and anyone in a car should stay inside it.
  - id: power_off
    say: If you can get to the breaker safely and stay dry, switch it off.
