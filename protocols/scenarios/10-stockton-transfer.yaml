title: Transferred from Stockton PD
agency: san-joaquin-2011
rule: stockton
lesson: A call transferred from Stockton PD is sent after case entry. Record the transfer first, then tell the units what the determinant changes.
card: 10
code: 10-A-1
caller: patient
settings: {origin: stockton-pd}
place: home
opening: The police put me through to you. My chest hurts when I move, ever since the gym this morning.
truth: {age: 24, sex: female}
