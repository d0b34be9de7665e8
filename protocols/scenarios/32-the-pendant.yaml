title: A pendant, and no answer
lesson: An alarm with no word from the patient has its own code. Record what is unknown as unknown, and get the way in for the crew.
card: 32
code: 32-B-2
caller: agency
place: residence
opening: This is Example Medical Alert. We have a pendant activation, and no voice contact with the subscriber.
truth: {age: 88, sex: female, conscious: unknown, breathing: unknown, unknown_contact: alarm}
replies:
  conscious: We can't tell. She isn't answering the speaker or her phone.
  breathing: We have no way of knowing.
  unknown_contact: Operator 14, at the monitoring center.
