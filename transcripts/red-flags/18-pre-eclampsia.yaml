title: A headache at 33 weeks is a Charlie, with a warning about seizures
answers:
  card: 18
  sex: female
  age: 29
  recent_pregnancy: yes
expect:
  code: 18-C-0
  red_flag: pre_eclampsia
  said: can lead to a seizure
