title: A neighbor calls it off
agency: merced
rule: cancellation
lesson: Only those whom the policy names may cancel. Enter the request as it was made; it is refused and flagged, and the ambulance continues.
card: 10
code: 10-C-1
place: home
opening: My mother has a tight feeling in her chest, and she's a bit puffed.
truth: {age: 69, sex: female, breathing_normal: no}
volunteers: [breathing_normal]
during:
  - after: instructions
    request: cancel
    source: bystander
    allowed: no
    says: (A man takes the phone.) I'm from next door, just passing. It's only her nerves. Call off the ambulance.
