title: A cyclist down in Stockton
agency: san-joaquin-2011
rule: stockton
lesson: A call transferred from Stockton PD is sent after case entry, before any key question. The determinant still follows, and a cyclist hit by a car is a high mechanism.
card: 29
code: 29-D-2l
settings: {origin: stockton-pd}
place: street
opening: The police just transferred me. A car turned right into a girl on a bicycle. She's sitting up and says she's okay.
truth: {age: 20, sex: female, crash_hazard: none, crash_kind: bike, crash_hurt: yes, bleeding: slight}
replies:
  crash_hazard: No, it's a quiet street, and a truck has stopped to block the lane.
  crash_kind: One sedan and her ten-speed. She went over the hood.
  crash_hurt: Her elbow's scraped up, and she's holding it.
