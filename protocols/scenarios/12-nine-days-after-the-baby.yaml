title: Nine days after the baby
lesson: Eclampsia can strike for weeks after a birth. A woman who is no longer pregnant still counts.
card: 12
code: 12-C-2
caller: interpreter
place: home
opening: My daughter had a convulsion on the bed. It has finished, and she is asking what happened.
truth: {age: 27, sex: female, seizing_now: no, seizure_kind: whole, seizure_pregnant: yes, seizure_disorder: no}
replies:
  seizure_kind: Her whole body was hard, and then all of it shook.
  seizure_pregnant: Pregnant, no, not anymore. The boy was born nine days ago.
