title: Pregnancy is asked at Delta too, for the position
answers: {card: 31, age: 30, sex: female, color_change: yes, faint_pregnant: late}
expect:
  code: 31-D-5
  said: left side
  not_said: feet up
