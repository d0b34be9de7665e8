title: Not himself at all
lesson: Low sugar can make a gentle person fight. Keep the caller out of reach, and warn the crew with the suffix.
card: 13
code: 13-C-1C
temper: anxious
place: home
opening: My husband's diabetic. He took his insulin and skipped dinner, and now he's sweating and stumbling around the kitchen.
truth: {age: 49, sex: male, violent: yes, alert: no, diabetic_behavior: no, clammy: yes, diabetic_sugar: unchecked}
replies:
  violent: He knocked the glass out of my hand and took a swing at me. He's never done that in his life.
  alert: He's talking, but it's gibberish. He called me by his brother's name.
  diabetic_sugar: He won't let me near him with the meter.
