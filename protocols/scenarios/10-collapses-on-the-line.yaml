title: He stops talking
lesson: Chest pain can become an arrest at any moment. Say that the patient has changed, and the call goes straight to CPR.
card: 10
code: 9-E-2
first_code: 10-D-5
temper: anxious
place: home
opening: My dad's got a crushing pain in his chest, and it's going down his arm.
truth: {age: 72, sex: male, heart_history: yes}
replies:
  heart_history: Two years ago. He says this feels the same.
during:
  - after: instructions
    change: gasping
    says: Dad? Dad! His eyes rolled back and he won't answer me. He just let out this big snort, and now nothing!
