title: Early pains, and two cribs
agency: icema-2024
rule: high_risk_pregnancy
lesson: Slow, early labor would be a Bravo, but twins are on ICEMA's high-risk list. Ask about risk even when all sounds calm.
card: 24
code: 24-D-5
temper: anxious
place: residence
opening: My sister's having contractions, and we don't have a car.
truth:
  {age: 29, sex: female, pregnancy_weeks: from_37, baby_coming: no, pregnancy_pains: waves, pregnancy_push: no,
   contraction_gap: 12, pregnancy_risk: multiple}
replies:
  pregnancy_weeks: Thirty-seven weeks and two days.
  pregnancy_risk: No, she's been really healthy. Both babies looked great on the last scan.
