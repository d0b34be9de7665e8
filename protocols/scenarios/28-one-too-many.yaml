title: One too many
lesson: Slurring and staggering that begin suddenly are a stroke until shown otherwise, even in a bar. One beer explains nothing, and the time that he was last fine decides his treatment.
card: 28
code: 28-C-3J
first_code: 28-C-11
place: business
opening: I tend bar at the Example Tavern. One of my regulars is drunk, I guess, but he's only had one beer. All of a sudden he's slurring and he can't hold his glass.
truth: {age: 64, sex: male, speech_trouble: yes, one_side: weak, face_droop: yes, stroke_balance: yes, stroke_onset: 20 minutes, stroke_face: plain, stroke_arms: plain, stroke_speech: slight, sick_main: weak, sick_one_side: yes}
replies:
  conscious: Sure, he's upright on his stool, looking at me.
  alert: He follows me fine, and what he says makes sense. He's annoyed that I cut him off.
  speech_trouble: Like I said, he sounds plastered. Thick as soup.
  stroke_onset: He walked in twenty minutes ago, sharp as a tack.
  stroke_face: Huh. Only the left side goes up.
  stroke_arms: The right one dropped onto the bar.
