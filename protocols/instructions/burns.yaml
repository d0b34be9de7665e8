# For burns from heat. The cards give their own lines for chemicals.
id: burns
title: Burns
source: Common first-aid teaching; not confirmed against AHA and Red Cross 2024
steps:
  - id: reach
    when: caller_elsewhere
    say: Can you get to {him} safely, or pass my words to someone who's there?
    choices:
      relay: "Yes, or passing the steps on"
      there: {label: With the patient now, when: {party: third}, set: {party: second}}
      no: {label: Nobody can get there, next: end}
    if_unknown: relay
  - id: cool
    say: Once you're clear of any danger, run cool tap water over the burn, for up to 20 minutes. No ice.
    instead:
      - {when: {not: danger_known}, say: "Run cool tap water over the burn, for up to 20 minutes. No ice."}
  - id: remove
    say: Take off rings, watches and clothing near the burn, but leave anything that's stuck to the skin.
    about_baby: Take off the diaper and clothes near the burn, but leave anything that's stuck to the skin.
  - id: warm
    say: Keep the rest of {his} body warm, and stop the water if {he} start{s} to shiver.
    hint: Children, and anyone with a large burn, chill quickly.
  - id: cover
    say: Afterward, cover it loosely with a clean cloth, with no creams or butter, and leave any blisters alone.
