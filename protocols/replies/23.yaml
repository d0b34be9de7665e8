replies:
  overdose_slow_killer:
    yes: ["I've read the label, and it's one of those.", "Yes, that's just what it is."]
    no: ["I've got it here, and it's none of those.", "Nothing of that sort."]
  overdose_intent:
    accident:
      - "It was a mistake. {He} didn't mean to."
      - "{He} didn't know what it was."
      - "Nobody meant for this to happen. The bottles look alike."
    high:
      - "{He} {was} partying and overdid it."
      - "{He} wanted a buzz, that's all."
      - "{He} meant to take it, but just to feel good."
    self_harm:
      - "{He} didn't want to wake up."
      - "{He} wrote a goodbye note first."
      - "{He} wanted it all to be over."
  overdose_poison_control:
    no:
      - "You're the first call."
      - "I didn't think of that."
      - "Nobody's phoned them."
    ambulance:
      - "They told me to hang up and get the paramedics."
      - "They're the ones who said to call 911."
      - "I did, and they said this needs a crew right away."
    watch:
      - "They said just to keep an eye on things here."
      - "I called, and they didn't think the hospital was needed."
      - "They told me to stay put and see how it goes."
