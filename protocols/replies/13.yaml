replies:
  diabetic_behavior:
    yes: ["Same as ever, just a bit shaky.", "{He} {is} tired, but nothing's odd.", "Completely normal, apart from feeling lousy."]
    no: ["It's as if {he} {is} drunk, and {he} {has}n't had a drop.", "{He} keep{s} doing strange things, like putting shoes in the fridge.", "Something's off. This isn't like {him} at all."]
  diabetic_sugar:
    unchecked: ["I can't find the meter.", "We're out of test strips.", "Not since yesterday."]
    low: ["It said 48.", "Fifty-five, just before I called.", "The sensor's beeping. It shows 41."]
    middle: ["It was 130.", "A hundred and ten.", "It came up 185 just now."]
    high: ["It said 420.", "Over five hundred.", "Three hundred and eighty, and climbing."]
  diabetic_slow_onset:
    yes: ["It's been days of drinking water nonstop.", "It started the day before yesterday, and nothing stays down."]
    no: ["It came on in the last hour.", "Everything was fine earlier today."]
  diabetic_vomiting:
    yes: ["Nothing's stayed down since this morning.", "{He} {has} been sick four or five times."]
    no: ["{His} stomach's been fine.", "Neither one."]
