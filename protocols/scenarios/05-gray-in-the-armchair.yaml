title: Gray in the armchair
lesson: An interpreter slows the call but changes no question. A gray face with back pain at 50 or over is a Delta, and needs no further answer.
card: 5
code: 5-D-2
caller: interpreter
place: home
opening: She says her mother has had a strong pain in her lower back since breakfast.
truth: {age: 79, sex: female, back_cause: no, color_change: yes}
replies:
  back_cause: She says nothing happened. Her mother was sitting in her chair.
  color_change: She says her mother's face is the color of cement.
