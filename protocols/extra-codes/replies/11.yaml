replies:
  choked_on:
    food: ["A piece of steak.", "It was a grape.", "A bite of hot dog."]
    candy: ["A peppermint.", "One of those jawbreakers.", "{He} had a lollipop, and it came off the stick."]
    liquid: ["Some water went down the wrong way.", "It was only juice.", "{He} {was} drinking milk."]
    object: ["A coin, I think.", "A little plastic block.", "The cap off a pen."]
