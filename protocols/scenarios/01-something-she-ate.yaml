title: Something she ate
lesson: A heart attack can begin as pain in the upper belly, most of all in women and people with diabetes. When the pain reaches the chest or the jaw, it is chest pain, whatever the caller calls it.
card: 1
code: 10-D-4
place: home
opening: It's my wife's stomach. She says it's indigestion from the fish, but she's had half a bottle of antacids and it's no better.
truth: {age: 63, sex: female, belly_where: upper, chest_pain: yes, clammy: yes, diabetic: yes}
replies:
  belly_where: She's got her fist right in the pit of her stomach, under the ribs.
  chest_pain: Only the heartburn. It burns all the way up behind the breastbone, and she says it's making her jaw ache.
  clammy: She's damp all over, now you mention it, and it isn't warm in here.
