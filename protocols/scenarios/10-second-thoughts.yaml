title: What he took at the party
lesson: People hold things back, then tell the truth once they trust you. Correct the earlier answer, and the code follows.
card: 10
code: 10-C-2
first_code: 10-A-1
caller: patient
temper: anxious
place: home
opening: I've got this sharp pain in my chest and it's freaking me out.
truth: {age: 26, sex: male, cocaine: yes}
during:
  - takes_back: {cocaine: no}
    says: Listen, you're not the police, right? I did do some coke. About an hour ago.
