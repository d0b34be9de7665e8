title: Only the flu, at 71
agency: ../drills/pandemic.yaml
lesson: While Protocol 36 is active, flu symptoms lead to it. Age 65 or over is a high-risk condition, so this is a Charlie with no other finding.
card: 36
also_cards: [26]
code: 36-C-5
place: home
opening: My husband's caught the flu that's going around. He's been coughing and running a fever since Sunday.
truth: {age: 71, sex: male, flu_symptoms: yes, flu_count: several, sick_main: fever}
volunteers: [flu_symptoms]
