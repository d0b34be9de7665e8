title: A choking child who passes out gets CPR, with a look in the mouth
agency: icema-2024
answers:
  complaint: my daughter is choking on a grape
  card: 11
  age: 4
  sex: female
  breathing: no
  choking_now: complete
  choking.back_blows: limp
  cpr.ready: done
  cpr.tilt: done
until: cpr.cycles
expect:
  code: 11-E-1
  said: [kneel just behind her, only if you can see it]
