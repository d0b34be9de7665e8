replies:
  psych_pills:
    yes: ["There's an empty bottle here too.", "{He} took a handful of something first."]
    no: ["Nothing was swallowed.", "No, the medicines haven't been touched."]
  psych_overheated:
    yes: ["Two people are on top of {him}.", "{He} {has} torn {his} shirt off, and {he} {is} dripping."]
    no: ["Nobody's touching {him}.", "{He} {is} worked up, but not like that."]
  psych_harm:
    no:
      - "{He} {has}n't done anything."
      - "It hasn't come to that."
      - "There's not a mark on {him}."
    cut:
      - "{He} used a razor on {his} arm."
      - "{He} sliced {his} wrist."
      - "{He} dragged some broken glass across {his} leg."
    overdose:
      - "{He} swallowed all the pills in the bottle."
      - "{He} drank something from under the sink."
      - "{He} took a month of tablets at once."
    neck:
      - "{He} had a belt pulled tight around {his} throat."
      - "There was a rope, but it gave way."
      - "{He} put a bag over {his} head. It's off now."
    jumped:
      - "{He} went off the balcony."
      - "{He} stepped off the roof a minute ago."
      - "{He} threw {himself} out of the upstairs window."
    shot_stabbed:
      - "{He} pushed a knife deep into {his} leg."
      - "{He} fired a pistol into {his} shoulder."
      - "{He} drove a blade into {his} side."
    other:
      - "{He} punched the wall until {his} hand swelled up."
      - "{He} held a lighter to {his} arm."
      - "{He} hit {himself} hard enough to bruise."
  psych_dazed:
    yes:
      - "{He} can't work out whose house this is."
      - "{He} {is} in a fog, and {has} lost track of the day."
      - "Nothing here looks familiar to {him}, and it's home."
    no:
      - "{He} know{s} exactly where {he} {is}."
      - "Upset, but thinking straight."
      - "There's no confusion."
  psych_suicidal:
    yes:
      - "{He} {keeps saying|keep thinking} everyone would be better off without {him}."
      - "{He} {does}n't want to be alive anymore."
      - "Ending it has come up a lot lately."
    no:
      - "Never. It isn't that."
      - "{He} {does}n't want to die."
      - "Nothing of that kind."
  psych_intent:
    yes:
      - "{He} {has} decided, and it's going to be right away."
      - "{He} {is} about to go through with it."
      - "{He} mean{s} to do it as soon as this call ends."
    no:
      - "It's only thoughts. There's no plan."
      - "{He} {does}n't mean to do anything. {He} want{s} help."
      - "Not today. It's just always there."
  psych_height:
    yes:
      - "On the roof of the parking garage."
      - "On the outside of the bridge railing."
      - "Out on a fifth-floor ledge."
    no:
      - "On the ground floor."
      - "Just sitting on the couch."
      - "In the yard, on the grass."
  psych_taken:
    yes:
      - "A few beers."
      - "{He} smoked something earlier."
      - "One of a friend's sleeping pills."
    no:
      - "Stone-cold sober."
      - "Nothing but coffee."
      - "{He} {has}n't touched anything."
  psych_sudden:
    yes:
      - "An hour ago everything was normal."
      - "Like a switch flipped."
      - "It came out of nowhere, just now."
    no:
      - "It's been building for weeks."
      - "It crept up, a bit worse each day."
      - "Slowly, over the last month or so."
  psych_history:
    yes:
      - "{He} see{s} a psychiatrist."
      - "{He} {has} bipolar disorder."
      - "{He} {was} in a psychiatric unit last year."
    no:
      - "Not once."
      - "{He} {has} never needed anything like that."
      - "There's never been a diagnosis or a counselor."
