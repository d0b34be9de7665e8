title: Naloxone for a patient who is breathing, then the recovery position
agency: icema-2024
answers:
  complaint: he took fentanyl and will not wake up
  card: 23
  age: 24
  sex: male
  conscious: no
  naloxone.have: spray
  naloxone.check: same
until: airway.side
expect:
  said: [one nostril, second dose]
