# What a simulated caller says to the questions in questions/red-flags.yaml.
replies:
  recent_pregnancy:
    yes: ["{He} {is} due in about a month.", "{He} {is} well into the third trimester."]
    no: ["No, nothing like that.", "There's no baby, and none on the way."]
  eclampsia_signs:
    yes: ["{His} head is pounding, and there are little flashing lights.", "Everything's gone blurry, and {his} head is splitting."]
    no: ["{His} sight's fine, and there's nothing like that.", "None of those."]
  hidden_stroke:
    yes: ["{He} keep{s} veering off to one side.", "{He} {is} seeing two of everything.", "The words are coming out thick."]
    no: ["All of that's the same as ever.", "No trouble with any of those."]
  hidden_heart:
    yes: ["{His} jaw's been aching, now that you mention it.", "{His} left arm feels heavy and sore."]
    no: ["Nothing like that.", "No aches there, and no sweating."]
  sepsis_signs:
    yes: ["{His} legs have gone all marbled and purple.", "{His} skin's in patches, like a map."]
    no: ["It's not as bad as that.", "{His} skin looks even, and there's no shivering."]
  baby_went_limp:
    yes: ["{His} lips went purple for a bit.", "{He} went all floppy for a few seconds."]
    no: ["Red in the face, that's all.", "No, nothing as bad as that."]
  clot_risk:
    yes: ["{He} had a clot two years ago.", "One calf has been puffed up and sore all week.", "{He} had surgery ten days ago."]
    no: ["None of those.", "No clots and no surgery, and {his} legs look the same as ever."]
  during_exertion:
    yes: ["{He} {was} going flat out when it happened.", "Right in the thick of it, yes."]
    no: ["{He} {wasn't|weren't} doing anything strenuous.", "No, it was all quiet."]
  others_ill:
    yes: ["We've all had sore heads since the heat came on.", "Come to think of it, I keep hearing the same from the others."]
    no: ["Everyone else is fine.", "Nobody else, no."]
  bleed_thinners:
    yes: ["{He} {is} on Coumadin.", "There's a pill {he} {takes|take} to stop clots.", "Apixaban, twice a day."]
    no: ["None of those.", "Only vitamins.", "{He} {has} never been put on anything like that."]
