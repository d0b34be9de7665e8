title: Pregnancy is asked of a woman who is still seizing
answers:
  card: 12
  age: 32
  sex: female
  conscious: no
  seizing_now: yes
  seizure_pregnant: yes
expect:
  code: 12-D-2
  asked: seizure_pregnant
  said: on her left side
