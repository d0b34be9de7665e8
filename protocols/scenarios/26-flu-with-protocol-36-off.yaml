title: It's all over the news
agency: icema-2024
rule: pandemic
lesson: Protocol 36 stays off until the medical director activates it, whatever the caller has heard. Flu with no priority symptom is a sick person.
card: 26
code: 26-A-4
caller: patient
place: residence
opening: I'm sick with that flu that's all over the news. I've been in bed two days with a fever.
truth: {age: 31, sex: male, sick_main: fever, flu_symptoms: yes}
replies:
  sick_main: The fever. I'm roasting one minute and shivering the next.
