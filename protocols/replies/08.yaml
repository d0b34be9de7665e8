replies:
  gas_source:
    alarm: ["The CO detector is going off.", "I don't know, but the monoxide thing is sounding.", "It's the detector by the furnace, the CO one. Four beeps, over and over."]
    fumes: ["The car was left running in the garage.", "We've had a generator going in the basement.", "It stinks of rotten eggs by the stove."]
    smoke: ["A pan burned dry and filled the place. It's out now.", "The chimney backed up, and the room went gray.", "It's from a mattress that was smoldering earlier."]
    chemical: ["Bleach got mixed with ammonia.", "A drum of pool chlorine split open.", "It's pesticide, from the sprayer."]
  gas_contact:
    yes: ["I'm right here on the property.", "I'm at the house now.", "I'm at the address, that's where I'm calling from."]
    no: ["I'm across town. The alert came to my phone, and nobody picks up there.", "I'm miles away, and I haven't reached anybody at the house.", "I only have the signal. I've had no word from the building."]
  gas_outside:
    yes: ["We're out on the front lawn.", "Across the street, and nobody's left in there.", "Out in the parking lot, well clear."]
    no: ["Still in the living room.", "Not yet, we're in the hallway.", "I opened a window, but we haven't left."]
  gas_symptoms:
    yes: ["There's been a pounding headache since breakfast.", "Queasy and lightheaded, now you mention it.", "There's been some throwing up. I thought it was a bug."]
    no: ["Everybody feels perfectly normal.", "Not a thing, it's just the noise.", "No complaints from anyone."]
  gas_on_body:
    yes: ["{His} shirt is soaked with it.", "It splashed up in {his} face.", "It's all over {his} hands."]
    no: ["{He} only breathed it.", "Not a drop touched {him}.", "{He} {is} dry. It was just the smell."]
  gas_warning_signs:
    yes: ["{He} went limp for a moment.", "{His} chest has been hurting.", "{He} blacked out, but came around."]
    no: ["None of those.", "It hasn't been as bad as that."]
