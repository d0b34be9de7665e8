replies:
  psych_fire:
    yes: ["{He} {has} a gas can and a lighter.", "{He} poured something on {his} clothes, and {has} matches.", "{He} keep{s} talking about burning."]
    no: ["There's nothing like that here.", "{He} {has}n't said how.", "It's not fire that I'm worried about."]
