title: Vomiting blood, taken on the chest pain card
listen: yes
answers:
  complaint: "his chest hurts and he's been throwing up blood"
  card: 10
  age: 61
  bleeding: flowing
  bleed_cause: none
expect:
  code: 21-D-4M
  said: spit out any blood
  not_said: Aspirin may help
