replies:
  breath_tube:
    yes: ["{He} {has} a trach.", "There's a stoma, from the throat surgery.", "They put one in {his} windpipe last year."]
    no: ["Just the nose and mouth, like anyone.", "There's nothing in {his} neck.", "{He} {has} never had anything like that."]
  breath_lung_disease:
    no: ["{His} lungs have always been fine.", "This has never happened before.", "None of those. The doctor always says they sound clear."]
    asthma: ["{He} {is} asthmatic.", "{He} get{s} asthma attacks around cats.", "The first one you said. There's a blue inhaler for it."]
    copd: ["Chronic bronchitis, from all the smoke.", "The doctor calls it chronic obstructive something.", "{He} {was} told it's emphysema, a few years back."]
    other: ["There's scarring in the lungs. Fibrosis, they said.", "{He} {was} born with cystic fibrosis.", "{He} {is} being treated for a tumor in one lung."]
  breath_onset:
    no: ["Nothing like that. It just got harder and harder.", "No rash, and nothing went down the wrong way."]
    allergy: ["There are welts coming up all over {him}.", "{His} lips have puffed right up."]
    choking: ["Something went down the wrong way just before.", "{He} had something in {his} mouth, and started gagging."]
