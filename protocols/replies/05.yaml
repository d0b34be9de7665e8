replies:
  back_cause:
    no: ["It just came on by itself.", "{He} only bent over to pick something up.", "Nothing happened. {He} woke up with it."]
    fall: ["{He} slipped in the bathroom and went down.", "It's been hurting since {he} tripped on the step.", "{His} feet went out from under {him} on the wet floor."]
    other: ["A shelf came down on {him}.", "It started when a gate swung into {his} back.", "{He} got hit from behind with a loaded cart."]
  back_sudden:
    yes: ["One second {he} {was} fine, and the next it was like being split open.", "Out of nowhere, and as bad as it gets."]
    no: ["It's not like that. It's stiff and sore.", "No, it's more of a spasm."]
  back_nerves:
    yes: ["{He} wet {himself} and never felt it.", "Both legs have gone like rubber."]
    no: ["All of that's working fine.", "It's only the pain."]
