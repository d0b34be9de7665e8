title: The barn cat
lesson: A bite through the skin of a hand is not a superficial injury, but with no other finding it is still an Alpha.
card: 3
code: 3-A-2
caller: patient
place: farm
opening: I was getting our barn cat into the carrier for the vet, and she bit me good on the hand.
truth: {age: 61, sex: female, bite_animal_now: away, bite_animal: pet, bite_wound: bite, body_area: arm, bleeding: slight,
        injury_time: 20 minutes, deformity: no}
volunteers: [bite_animal]
replies:
  bite_animal_now: In the carrier, latched. I won in the end.
  bite_animal: Just an ordinary tabby.
  bite_wound: It's nothing much to look at. Four little holes, but she sank them right in.
  body_area: The fat part of my thumb.
  bleeding: A few beads, and they've dried.
