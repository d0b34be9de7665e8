replies:
  chest_injury:
    no: ["Nothing touched it. It just started hurting.", "No, there was no accident."]
    blow: ["{He} took a knee in the ribs.", "{He} fell hard against the table."]
    burn: ["A hot drink went all down {his} front.", "A pan of water tipped over on {him}."]
