# Our own definitions. The policies use these terms, and define few of them.

terms:
  A.I.C.D.: >-
    An automatic implanted cardiac defibrillator, a device in the chest that shocks a dangerous rhythm. A bystander can
    safely touch the patient when it fires.
  Abnormal behavior: On card 13, a patient who answers clearly but is not acting as usual, such as seeming drunk.
  Absence seizure: A short spell of blank staring, with no fall and no jerking.
  Acuity: >-
    How soon a transfer with no priority symptoms needs an ambulance. Acuity I is the most urgent and III the least; an
    agency may define each.
  Adrenal crisis: >-
    A collapse that illness can bring on when the adrenal glands do not work, as in Addison's disease. Card 26 counts
    any sick patient with that diagnosis.
  Agonal breathing: The gasps or snorts of a dying brain, with long gaps between. It is not breathing; start CPR.
  Alert: Awake, and answering clearly and sensibly. Drowsy, confused, slow or floppy is not alert.
  Alpha: The lowest level that usually gets an ambulance. No priority symptom was found.
  ALS: Advanced life support, a crew with a paramedic.
  Altered level of consciousness: >-
    On card 26, a patient who answers clearly now but has been confused or unusually drowsy today.
  Aortic aneurysm: >-
    A bulge in the body's main artery. If it leaks or tears it can pass for belly or back pain, often with fainting or a
    gray face.
  Arrest: Not awake, and not breathing or only gasping. Doubt about the breathing of someone unconscious counts too.
  Ashen: >-
    A face that has turned gray or lost all its color, a sign of shock. On dark skin, look at the gums and inside the
    lips.
  Assumed: The policy is silent or unclear here, so the response rests on our reading or our default.
  Atypical seizure: One that is unlike the patient's usual seizures.
  Aura: A warning feeling, smell or sight that tells a patient a seizure is coming.
  Automatic crash notification: >-
    A call from a vehicle service's operator, who has the vehicle's crash data and often a voice link to it. Two
    patients count as one unit, and three or more as additional units.
  Autonomic dysreflexia: >-
    A sudden, dangerous rise in blood pressure in someone with a spinal cord injury, with a pounding headache or a
    flushed, sweaty face.
  Blast injury: Harm from the force of an explosion, such as being thrown, hit by debris or deafened.
  BLS: Basic life support, a crew of EMTs.
  Bravo: The level for what may be serious, or is not known.
  Breech: A foot, a hand or the bottom is coming first.
  Burn size: >-
    The patient's own hand is about 1% of the body. In an adult an arm is about 9%, and a leg, the back, or the chest
    and belly about 18%; a baby's head is about 18%.
  Card: The key questions and determinants for one chief complaint.
  Cardiac history: >-
    On card 19, any heart problem that a doctor has treated before, such as a heart attack, heart failure or an
    irregular rhythm.
  Case entry: The opening questions of every call, from the location to the breathing.
  Central wound: A penetrating wound to the head, neck, trunk, shoulder, armpit, groin, hip or thigh.
  Charlie: The level for what needs a paramedic's assessment.
  Code 2: Without delay, and without lights or siren. Also NRLS, or cold.
  Code 3: With lights and siren. Also RLS, or hot.
  Combative: Aggressive, or fighting off help. Low blood sugar can cause it.
  Complete obstruction: Choking with no air moving. The patient cannot talk, cry or cough, or makes only a squeak.
  Confined space: A tank, silo, well, pipe or sewer. Its air may be deadly to the patient and to anyone who goes in.
  Continuous or multiple seizures: >-
    A whole-body seizure that is still going on during the call, or more than one back to back.
  COPD: Chronic obstructive pulmonary disease, which includes emphysema and chronic bronchitis.
  Dangerous body area: For an animal bite or for bleeding, the neck, chest, belly, groin or armpit.
  Dangerous hemorrhage: >-
    Bleeding that spurts or pours from anywhere. Also a steady flow from a dangerous body area, the rectum or the
    vagina, or that is vomited or coughed up.
  Decompression sickness: >-
    Gas bubbles in the body after a scuba dive, also called the bends. It causes joint pain, tingling, weakness,
    dizziness or a rash.
  Deformity: An injured limb that looks bent or out of shape.
  Delta: The level for what may threaten life.
  Determinant: A card's coded finding, such as 10-D-2, which is card 10, level Delta, number 2.
  Deviation: A departure from the protocol that review finds in a call.
  Dialysis fistula: An artery joined to a vein, usually in the arm, for kidney dialysis. It can bleed very fast.
  Echo: The highest level. The patient is dying now, and help is sent the moment that this is known.
  Eclampsia: Seizures caused by pregnancy. They can come up to six weeks after the birth.
  Effective breathing verified: >-
    After a seizure, someone at the scene has seen regular, quiet breathing, or the patient is awake and breathing as
    easily as usual.
  EMR: Emergency medical responder. A first-response unit that does not transport.
  Exotic animal: A zoo animal, or a wild species from elsewhere kept as a pet.
  Extreme fall: A fall of 30 feet or more.
  Fall down stairs: A tumble down a flight of stairs. A slip on one or two steps does not count.
  Fallback: No row or no answer covers this, so more help is sent, not less.
  Flu symptoms: >-
    A fever, cough or sore throat in the last few days. On card 36, body aches and a runny nose also count toward
    several symptoms.
  Focal seizure: Twitching or jerking of one part of the body. The patient may stay awake.
  Hazmat: A hazardous material, such as a poisonous, corrosive or explosive chemical, that is loose or may be.
  High mechanism: >-
    A crash likely to injure badly whatever the patient looks like, such as a rollover, an ejection, a pedestrian or
    rider hit, or a vehicle in water or off a height.
  High velocity impact in a crash: An impact at over about 40 mph, or head-on at speed.
  High velocity impact or mass injury: >-
    Being hit by something very fast or very heavy, such as a flying machine part or a falling tree.
  High-risk complications: >-
    The agency's own list, such as labor or broken waters at 24 to 36 weeks, twins at 24 weeks or more, blood thinners
    or a placenta problem.
  High-risk condition: >-
    On card 36, an age under 5 or of 65 and over, pregnancy, or a long-term illness such as diabetes, cancer, or heart,
    lung or kidney disease.
  Imminent delivery: >-
    At 24 weeks or more, an urge to push, pain that does not let up, or contractions 2 minutes apart or less (5 or less
    if she has given birth before).
  Impaled: An object other than a knife or a bullet has gone into the body and is still there.
  Inaccessible terrain: Ground that a crew cannot reach without ropes or special vehicles, such as a cliff or a ravine.
  Ineffective breathing: Too little air to live on, such as gasping, turning blue, or barely moving air.
  Jumper: Someone who jumped, or threatens to jump, meaning to get hurt.
  Key question: A card's question, asked only while its answer can change the code or the care.
  Large animal: One big enough to crush or throw a person, such as a horse, a cow or a bear.
  Legacy edition: The older numbering, in which some agencies' tables are written. It is applied by meaning.
  Life status questionable: The patient is reported unconscious, not alert, lying still or suddenly silent, and nobody can say why.
  Long fall: A fall of 10 to 29 feet, or of 6 feet or more for a child under 12. Count about 10 feet a story.
  Low mechanism: An impact at under about 15 mph with no hazard, reported by the patient or someone with them.
  Major incident: A crash of an aircraft, bus, train, subway or boat, or of five or more vehicles.
  Mauling: An animal attack that tears the flesh open, or has many bites.
  Medication management: The crew will have to give a medication or manage a drip on the way.
  Minor burn: A red or blistered burn no bigger than the patient's hand, and not around the eyes, nose or mouth.
  Minor eye injury: Grit, a surface scratch, a contact lens or welding glare, with sight kept.
  Minor hemorrhage: A limb wound that a stick-on bandage would cover, or a nose that is no longer bleeding.
  Moderate eye injury: A blow, a burn or a chemical in the eye, with the eyeball whole and sight kept.
  Mutual aid: An ambulance from another provider's area.
  Near fainting: Feeling about to pass out, without losing consciousness. It counts the same as fainting.
  New immobility: The patient can no longer get up and move around as they usually do.
  Non-recent: It happened six hours ago or more.
  Not dangerous body area: The shoulder, arm or hand, or the leg from the knee down.
  Omega: The lowest level, which an agency may refer to someone other than an ambulance.
  Opioid: Heroin, fentanyl, methadone or a narcotic painkiller. It slows or stops breathing, and naloxone reverses it.
  Overdose: Something taken on purpose, for its effect or to do harm.
  Override: Raising a call to a higher level by judgment. Its number is 0, as in 10-D-0.
  Palliative care: >-
    Care aimed at comfort in a serious illness, including hospice. It does not by itself mean that the patient has a DNR
    order.
  Partial obstruction: Choking with some air moving. The patient coughs or wheezes, and is not breathing easily.
  Peripheral entrapment: >-
    Only a finger, hand, toe or foot is caught, and the patient is alert, breathing normally and not bleeding seriously.
  Peripheral wound: A penetrating wound to the arm below the shoulder, or to the leg from the knee down.
  Poisoning: Something harmful taken by accident. Anything taken by a child under 6 counts as an accident.
  Policy: A row or a clause of the agency's own document says so.
  Possible meningitis: A fever with a stiff neck, a new purple rash or, in a baby, a bulging soft spot.
  Possibly dangerous body area: The head, neck, chest, belly, back, groin, armpit, hip, pelvis or thigh.
  Possibly dangerous hemorrhage: >-
    Lesser bleeding from a possibly dangerous body area, the rectum or the vagina, or that is vomited or coughed up.
  Post-dispatch instruction: What the caller is told to do, or not to do, while help is coming.
  Pre-arrival instruction: A step-by-step script for care that cannot wait, such as CPR.
  Priority symptom: Not being alert, abnormal breathing, chest pain or serious bleeding.
  PSAP: Public safety answering point, a center that answers 9-1-1 calls.
  Public assist: Help getting up for someone who fell by accident, is unhurt, alert, and down under six hours.
  Scene contact: The caller is at the place where an alarm is sounding, or is in touch with someone who is.
  Serious hemorrhage: Bleeding that flows steadily, soaks through cloth, spurts or pours.
  Severe allergic reaction: A reaction that needed an epinephrine shot or hospital care.
  Severe eye injury: The eyeball is cut, pierced, torn or bleeding, or sight is lost after an injury.
  Severe pain: Seven or more out of ten, or plain distress in a patient who cannot rate it.
  Shock: Too little blood reaching the organs, seen as a falling blood pressure or cool, clammy skin.
  Shunt: A move to a card that fits better. The answers go along.
  Sickle cell crisis: >-
    An attack of pain or illness in someone with sickle cell disease. Card 26 counts any sick patient who has it, or
    thalassemia.
  Significant facial burns: Burns around the eyes, nose or mouth. The airway may swell shut.
  Significant hemorrhage: On a transfer, more than a small amount of blood lost, or any blood in vomit.
  Specialized rescue: >-
    A water rescue that needs trained crews and equipment, as in deep or moving water, a flood, surf or ice.
  Staging: Waiting at a safe distance until the scene is safe.
  Stroke test: >-
    A check of the face, the arms and speech. By our own grading, a plain failure of two parts is clear evidence, of one
    part strong evidence, and a slight or unknown result partial evidence.
  Stroke window: >-
    How long after the patient was last known to be fine a stroke can still be treated. Each agency sets it, and it
    decides the suffix on cards 18 and 28.
  Suffix: A letter after the code that tells the crew more, as in 17-A-3G.
  Superficial injury: >-
    A scratch or light mark that does not go through the skin. On the head or neck it is still possibly dangerous.
  Swarming attack: >-
    Many stings at once from bees, wasps or hornets. The venom alone can be dangerous, without any allergy.
  Third party: A caller who is not with the patient. First is the patient, second is with them, fourth is an agency.
  Threatening suicide: >-
    The patient means to act now. Thoughts of suicide with no such intent are coded as suicidal, not threatening.
  TIA: A transient ischemic attack, or mini-stroke. The signs are those of a stroke, but they pass.
  Tracheostomy: >-
    A tube or opening in the neck that the patient breathes through. It is without obvious distress when the patient is
    breathing as easily as usual.
  Tricyclic: >-
    An older kind of antidepressant, such as amitriptyline, that can stop the heart in an overdose. Callers can seldom
    tell the kinds apart, so any antidepressant counts.
  Trimester: The first runs through week 12, the second from week 13 through 27, and the third from week 28.
