# What a simulated caller says about a danger, and while waiting for it to pass.
replies:
  hazard_electric.check:
    no: ["There's nothing plugged in anywhere near.", "No, {he} hadn't even started on it."]
    yes: ["There's a cord under {him}.", "I don't know if the breaker's off."]
  hazard_water.check:
    no: ["No, {he} {is} up on the side.", "{He} never went in."]
    yes: ["{He} {is} still in there.", "Yes, I can see {him} in the water."]
  hazard_gas.check:
    no: ["The door's wide open, and nothing's running.", "It smells the same as ever."]
    yes: ["It does smell odd, and my head's swimming.", "Something's been running in here with the door shut."]
  hazard_violence.check:
    no: ["No, it's only us.", "Nothing like that, no."]
    yes: ["I think they're still around somewhere.", "I don't know. I'm scared they might."]
  hazard_collapse.check:
    no: ["No, everything's where it should be.", "It's all solid."]
    yes: ["Bits of it are still coming down.", "It's leaning, and it keeps creaking."]
  hazard_animal.check:
    no: ["It's shut in the laundry room.", "No, it's long gone."]
    yes: ["I can hear it, but I can't see it.", "It's still loose out here."]
  hazard_traffic.check:
    no: ["We're well back, on the grass.", "No, there's nothing coming through here."]
    yes: ["Cars are going right past us.", "We're half in the lane."]
  hazard_fire.check:
    no: ["No, it's out.", "There's no smoke at all."]
    yes: ["It's getting smoky.", "Yes, I can see flames."]
  reach_safely.power:
    done: ["I threw the main switch. Everything's gone dark.", "They've cut it. It's off."]
    waiting: ["I can't find the panel.", "It's still buzzing."]
  reach_safely.air:
    done: ["{He} {is} out. We're on the driveway.", "Someone with a mask brought {him} out."]
    waiting: ["{He} {is} still in there.", "I'm calling, and {he} won't answer."]
  reach_safely.fire:
    done: ["{He} {is} well away from it now.", "We're clear of the smoke."]
    waiting: ["It's too hot to get near.", "I can't see {him} for the smoke."]
  reach_safely.animal:
    done: ["The owner's dragged it inside.", "It's run off down the street."]
    waiting: ["It's still standing over {him}.", "It won't leave."]
  reach_safely.threat:
    done: ["They drove off. I watched them go.", "A neighbor's already kneeling by {him}."]
    waiting: ["I can still hear shouting.", "I don't know where they went."]
  reach_safely.water:
    done: ["I've got {him} up on the side.", "{He} {is} out. {He} {is} on the bank."]
    waiting: ["I can't get hold of {him}.", "It's too deep for me."]
  reach_safely.weight:
    done: ["It's up on the jack, and we slid {him} out.", "I can get at {his} chest now."]
    waiting: ["It won't budge.", "We're still looking for the jack."]
  locked_in_vehicle.doors:
    done: ["The back one opened!", "Someone's here with the keys. It's open."]
    locked: ["They're all locked.", "I've tried every one. Nothing."]
  locked_in_vehicle.window:
    done: ["It broke. I've got the door open.", "I'm in."]
    cannot: ["It just bounces off.", "There's nothing here to hit it with."]
