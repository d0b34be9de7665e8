title: A flutter, and then nothing
lesson: Palpitations with a cold sweat are a Delta because the heart may stop. When the patient collapses and gasps, say that she has changed and start CPR.
card: 19
code: 9-E-2
first_code: 19-D-4
place: home
opening: My mother says her heart's fluttering and skipping, and it won't settle.
truth: {age: 70, sex: female, clammy: yes, heart_condition: yes}
during:
  - after: instructions
    change: gasping
    says: Mom? She's slid sideways and she won't answer. She's making a sort of gulping noise every so often.
