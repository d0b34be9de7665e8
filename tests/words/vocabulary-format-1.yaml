# A user's own vocabulary.yaml, with every key of format 1.
default_card: 26
arrest_card: 9
arrest_words: [not breathing, goner, "can't find a pulse"]
arrest_together:
  - [flat out, wont wake]
  - [wheezy, gasping]
not_arrest_words: [goner at cards, not breathing right]
card_order: [9, 18, 10, 26]
shorthand:
  sig 4: traffic collision
  n/v: nausea and vomiting
