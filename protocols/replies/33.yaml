replies:
  transfer_sepsis:
    yes: ["Pulse is 124, and respirations 26.", "Last pressure was 92 over 50."]
    no: ["Vitals are all within limits.", "Pulse 88, respirations 18, pressure 128 over 76."]
  transfer_destination:
    yes: ["To the ER at Example General.", "Whichever ED is closest.", "The order is to send {him} to emergency."]
    no: ["It's a direct admit to a ward bed.", "Just over to the outpatient imaging center.", "{He} {is} moving to our sister facility."]
  transfer_reason:
    revived: ["{He} coded, and we got a pulse back.", "The AED fired once and {he} came around.", "We did two rounds of compressions, and {his} heart restarted."]
    heart: ["We're worried about an MI.", "Pressure behind the sternum, going down the left arm.", "It looks like angina, and nitro isn't touching it."]
    stroke: ["There's a new facial droop, and one arm is weak.", "We think it's a CVA.", "{His} right side suddenly quit working."]
    fall: ["{He} went down between the bed and the bathroom.", "{He} slid out of the wheelchair onto the floor.", "{He} tripped over the walker."]
    bleeding: ["There's blood in {his} stool.", "A wound has opened up and the dressing is red.", "{He} {has} been passing blood since this morning."]
    body_pain: ["{His} hip has been aching for days. No trauma.", "{His} back hurts, and nothing happened to it.", "{His} legs are sore, out of nowhere."]
    feeding_tube: ["{His} G-tube came out.", "The PEG is clogged and won't flush.", "We found the gastrostomy tube lying in the bed."]
    catheter: ["{His} Foley came out, and it won't go back in.", "The Foley has stopped draining.", "The suprapubic got pulled loose."]
    other: ["Something came up on this morning's assessment.", "A change in condition that needs a work-up.", "The doctor saw today's chart and wants {him} checked."]
  transfer_finding:
    weakness: ["No strength at all today, on either side.", "{He} get{s} lightheaded on standing.", "Too wobbly and worn out to get up for meals."]
    labs: ["The potassium came back high.", "{His} hemoglobin is down to seven.", "The blood work flagged a critical INR."]
    dehydration: ["Hardly any fluids in two days, and {his} mouth is dry.", "Dark urine, and the skin is tenting.", "{He} {is} dried out and need{s} IV fluids."]
    nausea: ["{He} can't keep anything down.", "{He} {has} thrown up three times.", "Queasy and retching since breakfast."]
    irregular_pulse: ["The heartbeat is uneven, and that's new.", "It sounds like A-fib, rate in the eighties.", "{His} pulse keeps skipping."]
    low_oxygen: ["{He} {is} satting 88 on room air.", "The pulse ox won't come above 89.", "{His} sats have drifted down into the eighties."]
    infection: ["{His} temp is 101.8.", "It looks like a UTI.", "The wound is red and hot, with pus."]
    injury: ["{His} arm got caught in the bed rail.", "A door swung shut on {his} hand.", "{His} leg got twisted in the lift."]
    other: ["There's a rash that we can't explain.", "No bowel movement in five days.", "{His} ankles are a little more swollen than last week."]
  transfer_blood_loss:
    yes: ["We're on the third soaked pad.", "A couple of cups, at least.", "It's all over the sheets, with clots."]
    no: ["Only a streak.", "A teaspoon, if that.", "A few spots, and it has stopped."]
  transfer_vomit_blood:
    yes: ["The last one was bright red.", "It's black and gritty.", "There were dark clots in the basin."]
    no: ["Only breakfast.", "It's clear, a bit yellow.", "I checked, and it's just stomach contents."]
  transfer_pain:
    chest: ["Only a little tightness behind the sternum.", "{He} did mention a heaviness over the heart.", "A three, substernal. {He} call{s} it heartburn."]
    severe: ["It's a nine out of ten, in the hip.", "{He} {is} crying out with {his} back.", "{His} legs are unbearable, even after the medication."]
    no: ["A two at most, and nothing in the chest.", "{He} {is} resting comfortably.", "Nothing that Tylenol doesn't cover."]
  transfer_basic:
    yes: ["That's all it is. Two EMTs would be plenty.", "Just a swap, with no monitoring needed.", "Only a ride there to get a new one put in."]
    no: ["{He} need{s} the cardiac monitor on the way.", "The doctor wants a paramedic with {him}.", "There's more to it. {He} {has} an IV running as well."]
  transfer_acuity:
    one: ["The top one. Whoever is free first.", "Put it at the front of the line.", "The most urgent of the three."]
    two: ["The middle one.", "Not first in line, but not last either.", "Second tier is about right."]
    three: ["The lowest. Whenever you have a unit to spare.", "Put it at the back of the line.", "The least urgent of the three."]
