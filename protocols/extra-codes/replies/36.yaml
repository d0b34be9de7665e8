replies:
  flu_triage_level:
    none: ["The news said ambulances are running as usual.", "I haven't heard of any limits.", "The county hasn't declared anything."]
    low: ["The news said the county's at level one.", "I heard you're on the first stage.", "The health department says it's the lowest level."]
    moderate: ["The news said the county's at level two.", "I heard you've gone to the middle stage.", "The health department raised it to two."]
    high: ["The news said the county's at level three.", "I heard you're on the top stage.", "The health department says it's the highest level."]
