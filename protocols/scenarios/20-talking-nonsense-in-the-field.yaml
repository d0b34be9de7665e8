title: The end of the row
lesson: Confusion in the heat is heatstroke. Send the Delta and start cooling at once, because minutes of cooling matter more than anything that the crew will bring.
card: 20
code: 20-D-1H
first_code: 20-D-1
caller: interpreter
place: farm
opening: He says a man on his picking crew has been working in the sun since six and is sick from the heat.
truth: {age: 42, sex: male, exposure_kind: heat, alert: no}
replies:
  alert: He says the man is talking to people who are not there.
  exposure_kind: The heat. He says it is a hundred and eight degrees in the field.
