title: Cramps in the stockroom
lesson: Belly pain with a near faint, in a woman who could be pregnant, may be a burst ectopic pregnancy. She need not know that she is pregnant, and she need not have passed out.
card: 1
code: 1-C-4
first_code: 1-A-1
caller: patient
place: business
opening: I've got the worst cramps, low down on one side. I'm at work and I can't straighten up.
truth: {age: 27, sex: female, belly_where: lower, fainted: yes, belly_pregnant: no}
replies:
  belly_where: Way down on the left, below my belt.
  belly_pregnant: No. I'm a couple of weeks late, but I'm always irregular.
during:
  - takes_back: {fainted: no}
    says: I didn't want to make a fuss, but everything did go black when I stood up. I had to slide down the wall.
