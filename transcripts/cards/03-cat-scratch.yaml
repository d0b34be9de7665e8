title: A cat scratched the caller's arm, and it is only a mark
agency: icema-2024
answers:
  complaint: my cat scratched my arm
  card: 3
  party: first
  age: 58
  sex: female
  bite_animal_now: away
  alert: yes
  bite_animal: pet
  bite_wound: scratch
  body_area: arm
  breathing_normal: yes
  bleeding: slight
  injury_time: 20 minutes
expect:
  code: 3-A-4
  units: [ambulance BLS, first_responder]
