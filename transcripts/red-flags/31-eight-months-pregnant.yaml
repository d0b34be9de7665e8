title: A faint at eight months pregnant lies on her left side
answers: {card: 31, age: 30, sex: female, faint_pregnant: late}
expect:
  code: 31-C-0
  said: left side
  not_said: feet up
