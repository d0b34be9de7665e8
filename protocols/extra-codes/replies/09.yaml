replies:
  death_local_sign:
    no: ["It's only what I told you.", "There's nothing else to see.", "That's all I can tell you."]
    g: ["The officer here says it meets your local condition g.", "The nurse says to record it under g as well.", "The deputy says it's the first one on your own list."]
    h: ["The officer here says it meets your local condition h.", "The nurse says to record it under h as well.", "The deputy says it's the second one on your own list."]
  death_local_reason:
    yes: ["The hospice nurse says to record it under z.", "We have the county's own form as well.", "{He} {was} signed up for your local program too."]
    no: ["It's only what I told you.", "There's no other paperwork.", "Nobody mentioned anything else."]
