# What a simulated caller says in case entry. Under `any`, $ stands for the value.
replies:
  location:
    any: ["$.", "It's $.", "Come to $."]
  callback:
    any: ["$.", "This one, $.", "You can get me on $."]
  party:
    first: ["It's me. I'm the one who needs it.", "For me.", "I'm calling about myself."]
    second: ["I'm right here next to {him}.", "I'm with {him}, in arm's reach.", "I'm looking at {him} now."]
    third:
      - "It's someone else, and I'm not there myself."
      - "I'm not with {him}. I'm calling from somewhere else."
      - "I'm some way off from {him}."
    fourth:
      - "This is a call center, relaying it to you."
      - "I'm an operator. We took the call and we're handing it over."
      - "This is another dispatch desk. It came in to us."
  patients:
    1: ["Just {him}.", "Only {him}, nobody else.", "It's just the one."]
    any: ["There are $ of them.", "I count $.", "$, as far as I can tell."]
  age:
    any: ["{He} {is} $ old.", "$ old.", "Um, $ old."]
  sex:
    male: ["He's male.", "It's a he.", "He, not she."]
    female: ["She's female.", "It's a she.", "She, not he."]
  conscious:
    yes: ["{He} look{s} at me when I say {his} name.", "{His} eyes are open and {he} {is} watching me.", "{He} {is} wide-eyed, and {he} can hear me."]
    no: ["I'm shaking {him} and getting nothing.", "{He} won't open {his} eyes, whatever I do.", "I keep yelling {his} name and {he} {doesn't|don't} stir."]
  breathing:
    yes: ["I can see {his} chest going up and down, over and over.", "Air's going in and out, one breath after another.", "{He} {is}, I can hear each breath."]
    no: ["{His} chest isn't moving at all.", "I've got my ear by {his} mouth and there's nothing.", "I don't see anything. {He} {is} completely still."]
    ineffective:
      - "Sort of. {He} take{s} a gulp, and then there's nothing for ages."
      - "{His} mouth keeps opening like a fish, but hardly any air's going in."
      - "There's a horrible snort every so often, with long gaps between."

from_patient:
  sex:
    male: ["I'm a man.", "A man.", "I'm a guy."]
    female: ["I'm a woman.", "A woman.", "I'm female."]
  conscious:
    yes: ["I'm talking to you, aren't I?", "Of course I am. I called you.", "I haven't passed out, if that's what you mean."]
  breathing:
    yes: ["It's going in and out, yes.", "I'm getting air.", "I wouldn't be talking if I weren't."]
    no: ["(A squeak, and no air behind it.)", "(Banging on the phone, and no breath at all.)", "(A click in the throat, then silence.)"]
    ineffective: ["Can't... get... any...", "(A thin whisper.) Hardly... any... air.", "(One long wheeze.) No... air..."]

about_baby:
  sex:
    male: ["A little boy.", "He's a boy.", "A baby boy."]
    female: ["A little girl.", "She's a girl.", "A baby girl."]
  conscious:
    yes: ["{His} eyes are open, and {he} moves when I touch {him}.", "{He} stirs and fusses when I pick {him} up.", "{He} {is} looking right at me."]
    no: ["{He} {is} limp, and won't stir when I tap {his} feet.", "I can't get {him} to open {his} eyes or move.", "{He} just hangs there like a doll, whatever I do."]
