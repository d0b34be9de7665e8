title: A bite by the same horse is washed
answers: {card: 3, bite_animal: large, bite_wound: bite, bleeding: slight}
expect: {code: 3-D-6, said: Wash the wound}
