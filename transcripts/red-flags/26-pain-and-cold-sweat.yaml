title: Pain anywhere with a cold sweat at 68
answers: {card: 26, age: 68, sick_main: pain, sick_pain_where: other, clammy: yes}
expect:
  code: 19-D-4
