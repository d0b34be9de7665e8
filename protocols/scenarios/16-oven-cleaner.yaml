title: Oven cleaner
lesson: A chemical in the eye is coded low unless sight is lost, but every second without water does harm. Start the rinsing as soon as the call is sent.
card: 16
code: 16-A-1
caller: patient
place: residence
opening: I sprayed oven cleaner right in my eye. It's burning like crazy.
truth: {age: 44, sex: female, eye_cause: chemical, stroke_vision: no}
volunteers: [eye_cause]
replies:
  stroke_vision: It's streaming, but when I hold it open I can read the can.
