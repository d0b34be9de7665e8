title: A line drive
lesson: A head injury can change while you listen. When an alert patient turns drowsy, say that the patient has changed and send more.
card: 30
code: 30-D-3
first_code: 30-B-1
place: park
opening: My daughter got hit in the head with a softball at practice. She's got a lump, but she's talking.
truth: {age: 13, sex: female, trauma_cause: everyday, body_area: head, bleeding: none, injury_time: 20 minutes}
replies:
  alert: Yes, she's arguing that she can go back in.
  trauma_cause: They were just playing catch, and she looked away.
  body_area: Her temple, just in front of the ear.
during:
  - after: instructions
    change: worse
    truth: {alert: no}
    says: She just threw up. Her eyes are open, but she's so sleepy, and she's calling me by her teacher's name.
