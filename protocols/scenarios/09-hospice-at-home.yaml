title: The pink form on the fridge
lesson: >-
  An Echo goes first. Only a signed order, with everyone there in agreement, makes this an expected death. Type the
  caller's words about hospice into the complaint, since they are what opens those questions.
card: 9
code: 9-O-1y
first_code: 9-E-1
place: residence
opening: My wife has just passed away. She was on hospice, and I couldn't reach the nurse.
truth: {age: 79, sex: female, conscious: no, breathing: no, death_sign: none, death_expected: dnr, death_wishes: yes}
replies:
  breathing: No. She took her last one a few minutes ago.
  death_sign: Nothing to see, really. She just slipped away while I held her hand.
  death_expected: Yes, it's her pancreas. She and the doctor signed the pink form. It's on the fridge.
  death_wishes: It's only me and our daughter, and we both promised her.
