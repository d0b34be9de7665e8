title: A shock that was stated is not asked about
listen: yes
answers:
  complaint: my defibrillator just shocked me twice
  age: 70
expect:
  code: 19-C-1
  not_asked: heart_shock
  not_said: power is off
