title: Pills as well move the call to the overdose card
answers:
  card: 25
  psych_harm: cut
  bleeding: slight
  psych_pills: yes
  overdose_intent: self_harm
  overdose_substance: antidepressant
expect:
  code: 23-C-3I
  said: press a clean cloth
