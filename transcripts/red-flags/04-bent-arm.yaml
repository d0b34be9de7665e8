title: A limb that was broken in an assault is left as it lies
answers:
  card: 4
  injury_any: yes
  body_area: arm
  deformity: yes
expect:
  said: Don't straighten it
