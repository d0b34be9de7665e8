title: A bleeding scalp on warfarin gets lights and siren
agency: contra-costa-accredited
answers:
  card: 17
  age: 70
  injury_any: yes
  body_area: head
  bleeding: flowing
  bleed_thinners: yes
  bleeding.where: head_neck
expect: {code: 17-C-0, red_flag: head_injury_on_thinners, units: [ambulance ALS hot, first_responder hot]}
