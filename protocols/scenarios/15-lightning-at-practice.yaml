title: Lightning at practice
lesson: A lightning victim holds no charge, but the field is still dangerous. Count the patients, and answer for the one who is worst off.
card: 15
code: 15-D-1L
temper: anxious
place: park
opening: I'm the soccer coach. Lightning just hit the goalpost, and it knocked two of my players flat.
truth: {patients: 2, age: 15, sex: female, shock_source: lightning, shock_in_open: yes, alert: no, shock_fall: none}
volunteers: [shock_source]
replies:
  patients: Two. One's already sitting up, but my goalkeeper isn't.
  conscious: She opens her eyes when I call her name.
  shock_in_open: We're all still on the field. I told the others not to touch her.
