title: Back pain from a fall just now moves to the falls card
agency: merced
answers:
  complaint: my neighbor has hurt her back
  card: 5
  age: 66
  sex: female
  alert: yes
  back_cause: fall
  injury_time: 20 minutes
expect:
  card: 17
