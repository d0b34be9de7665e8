replies:
  gas_fumes:
    exhaust: ["The generator's been running in the garage.", "The car was left on with the door down.", "It's the old kerosene heater."]
    leak: ["It stinks like rotten eggs.", "There's a hiss behind the stove, and you can smell it.", "Nothing's burning. It just reeks of propane."]
  gas_material:
    chemical: ["The drum says chlorine.", "Somebody mixed bleach and ammonia.", "It's the pesticide we use on the orchard."]
    biological: ["The box has a biohazard sticker.", "They're cultures from the lab.", "The tech says it's live bacteria."]
    radiological: ["There's that yellow sign with three blades.", "It's the source from the pipe X-ray camera.", "It's an isotope for the cancer clinic."]
    nuclear: ["It's a release from the reactor building.", "The plant says it's from the spent fuel.", "The sirens are going at the nuclear station."]
  gas_self_harm:
    yes: ["There's a note on the dashboard.", "The windows are taped from the inside.", "{He} meant to do it."]
    no: ["It was a pure accident.", "Nothing like that. Something broke.", "{He} had no idea it was leaking."]
