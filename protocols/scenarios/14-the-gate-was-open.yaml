title: The gate was open
lesson: Someone under water is an Echo before case entry is finished. Get her out first, then start CPR with breaths.
card: 14
code: 14-E-2
first_code: 14-E-2
caller: panicked
place: house
opening: My little girl's at the bottom of the pool! The gate was open!
truth: {age: 3, sex: female, conscious: no, breathing: no, water_where: under_near}
replies:
  water_where: She's still down there, in the shallow end, by the steps!
  conscious: I've got her out, she's all floppy! She won't wake up!
  breathing: Nothing, and her lips are blue!
