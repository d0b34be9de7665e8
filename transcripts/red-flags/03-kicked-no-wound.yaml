title: A kick leaves no wound to wash
answers: {card: 3, bite_animal: large, bite_wound: none, body_area: lower_leg}
expect: {code: 3-D-6, said: still and warm, not_said: Wash the wound}
