# How the guide cards put a condition into a sentence.

# For a term or an answer: the words when it holds, then the words when it does not.
terms:
  arrest: [the patient is in arrest, the patient is not in arrest]
  unconscious: [the patient is not awake, the patient is awake]
  struggling: [the patient is awake but barely breathing, air is moving]
  not_alert: [the patient is not alert, the patient is alert]
  seen: [someone can see the patient, nobody can see the patient]
  at_scene: [the caller is at the scene, the caller is not at the scene]
  caller_elsewhere: [the caller is not at the scene, the caller is at the scene]
  caller_is_professional: [the caller is a professional, the caller is a member of the public]
  caller_is_facility: [a facility is calling, no facility is calling]
  serious_bleeding: [the bleeding is heavy, there is no heavy bleeding]
  could_bear_a_child: [the patient is a woman of 12 to 50, the patient is not a woman of 12 to 50]
  violent_scene: [there is a threat of violence, there is no threat of violence]
  risky_scene: [the scene may be unsafe, the scene is safe]
  out_of_reach: [a danger keeps the caller away, nothing keeps the caller away]
  hurried: [there is no time to spare, there is time]
  injury_card: [the patient is injured, the patient is not injured]
  drug_suspected: [an overdose is suspected, no overdose is suspected]
  convulsing: [the patient is convulsing, the patient is not convulsing]
  cpr_as_adult: [the patient is 13 or over, the patient is under 13]
  cpr_needs_breaths: [the patient is a child or ran out of air, the patient is an adult whose heart stopped first]
  cpr_with_breaths: [breaths are being given, no breaths are being given]
  wound_to_press: [a wound is bleeding heavily, no wound is bleeding heavily]
answers:
  conscious:
    yes: [the patient is awake, the patient is not awake]
    no: [the patient is not awake, the patient is awake]
  breathing:
    yes: [the patient is breathing, the patient is not breathing well]
  sex:
    male: [the patient is male, the patient is female]
    female: [the patient is female, the patient is male]
  party:
    first: [the caller is the patient, the caller is not the patient]
    second: [the caller is with the patient, the caller is not with the patient]
    third: [the caller is not with the patient, the caller is with the patient]
  dead:
    yes: [a death criterion is met, no death criterion is met]
    no: [no death criterion is met, a death criterion is met]

# A card's sheet is written for this call, and says so. A line for any other call names what is different.
assumed:
  terms: {seen: yes, at_scene: yes, arrest: no, caller_elsewhere: no, caller_is_professional: no, caller_is_facility: no}
  answers: {party: second, breathing: yes, dead: no}
