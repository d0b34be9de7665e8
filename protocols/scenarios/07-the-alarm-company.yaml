title: The alarm company
lesson: A fire alarm with nobody known to be there has no patient yet. Answer unknown honestly, and let the card decide who goes.
card: 7
code: 7-A-2
caller: agency
place: house
opening: This is Example Alarm Monitoring, operator 14. I have a residential fire alarm, and no answer at the premises.
truth: {patients: unknown, age: unknown, sex: unknown, conscious: unknown, breathing: unknown, burn_cause: alarm}
replies:
  party: We're the monitoring center. I'm only passing on the signal.
  patients: I can't tell you whether anybody's home.
  conscious: I have no contact with anyone.
  burn_cause: All I have is a detector tripping in zone three. No report of flames, or of anyone hurt.
