title: Kicked at the stable
lesson: An animal need not bite. A horse's kick is a large-animal attack, and a Delta even when the patient is sitting up and talking.
card: 3
also_cards: [30]
code: 3-D-6
caller: interpreter
place: farm
opening: He says that a horse kicked his coworker while they were loading it into the trailer.
truth: {age: 34, sex: male, bite_animal_now: away, bite_animal: large, bite_wound: scratch, body_area: hip_thigh,
        bleeding: none, trauma_cause: force}
replies:
  bite_animal_now: They have shut it in the trailer.
  bite_animal: A big gelding, with shoes on.
  bite_wound: The skin is only grazed. There is the print of the shoe.
  body_area: High on the leg, above the knee.
  trauma_cause: Both hind feet, full strength. It threw him across the yard.
