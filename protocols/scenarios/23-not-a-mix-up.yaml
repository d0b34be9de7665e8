title: It was not a mix-up
lesson: >-
  Someone who feels well can have taken a fatal dose, and old antidepressants are among the worst. Have the label read
  out, and correct the record when the real story comes.
card: 23
code: 23-C-3I
first_code: 23-C-3A
caller: patient
place: residence
opening: I took too many of my pills. I feel fine, I just thought I should tell somebody.
truth: {age: 44, sex: female, overdose_intent: self_harm, overdose_substance: antidepressant}
replies:
  overdose_substance: They're for sleep, really. The label says amitriptyline.
during:
  - takes_back: {overdose_intent: accident}
    says: That wasn't true, what I said. I counted them out. I didn't want to wake up.
