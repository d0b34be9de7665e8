# What a simulated caller says on carrying out a step that has no choices. Any other such step gets an "Okay".
replies:
  cpr_adult.hands:
    done: ["Okay, they're in the middle.", "One on top of the other. Okay.", "I've got them there."]
  cpr_adult.push:
    done: ["One, two, three, four. One, two, three, four.", "Like this? One, two, three, four.", "I'm pushing. One, two, three, four."]
  cpr_adult.send_for_aed:
    done: ["Okay. I'm not stopping.", "Three, four. I heard you.", "All right. One, two, three, four."]
