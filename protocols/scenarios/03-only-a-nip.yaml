title: Only a nip, the owner says
lesson: The place of a bite counts for more than its size. A puncture of the neck is a dangerous body area, however little it bleeds.
card: 3
code: 3-D-5
place: residence
opening: Our dog nipped my grandson when he went for the food bowl. He's never done that before, he's a lovely dog.
truth: {age: 4, sex: male, bite_animal_now: loose, bite_animal: pet, bite_wound: bite, body_area: neck, bleeding: slight}
wanders:
  bite_wound: They won't take him away, will they? He was only guarding his dinner.
replies:
  bite_animal_now: Under the kitchen table, right here, looking sorry.
  alert: Oh yes. He's telling me the dog is bad and he wants his mom.
  bite_animal: He's an old spaniel.
  bite_wound: Two small tooth holes. They do go in a way.
  body_area: Below the jaw, just to the side of his windpipe.
  bleeding: Hardly a trickle, and it's stopping.
