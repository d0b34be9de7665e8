title: After the fun run
lesson: Worn out by the heat but alert, with normal breathing and color, is an Alpha. Shade, cool water and sips are the treatment.
card: 20
code: 20-A-1H
place: park
opening: I'm a volunteer at the fun run. One of the runners has overheated, and she's got cramps and feels wiped out.
truth: {age: 28, sex: female, exposure_kind: heat}
volunteers: [exposure_kind]
replies:
  color_change: No, she looks about like her picture on her badge. Just sweaty.
