title: The top of the parking garage
lesson: >-
  Ask about suicide in plain words, then whether the caller means to act, then where they are. The last answer changes
  the code and what you say next.
card: 25
code: 25-B-4
first_code: 25-B-3
caller: patient
place: business
opening: I don't know why I called. I just don't want to live like this anymore.
truth: {age: 23, sex: male, psych_suicidal: yes, psych_intent: yes, psych_height: yes}
wanders:
  psych_harm: Does it matter? Nobody's going to notice either way.
replies:
  psych_suicidal: Yeah. For a long time now.
  psych_intent: That's what I came here for.
  psych_height: I'm on the top level. I'm sitting on the wall.
