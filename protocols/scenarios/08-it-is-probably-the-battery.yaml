title: It is probably the battery
lesson: A carbon monoxide alarm is an Omega only while nobody has symptoms. One headache makes a patient, and an ambulance goes.
card: 8
code: 8-B-1
first_code: 8-O-1
caller: patient
place: residence
opening: My carbon monoxide alarm won't stop. It's probably the battery, but the sticker says to call.
truth: {age: 67, sex: female, gas_source: alarm, gas_contact: yes, gas_outside: yes, gas_symptoms: yes}
replies:
  gas_outside: I'm down at the mailbox. I couldn't stand the noise.
during:
  - takes_back: {gas_symptoms: no}
    says: You know, I have had a headache ever since I lit the furnace. And I was a bit woozy on the steps.
