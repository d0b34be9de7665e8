title: An opioid brings its card and naloxone from card 9
listen: yes
answers:
  complaint: fentanyl overdose, can't wake him, snoring, I have narcan
  card: 9
  conscious: no
  overdose_intent: high
expect:
  code: 23-D-2I
  in_order: [naloxone.have, airway.side]
