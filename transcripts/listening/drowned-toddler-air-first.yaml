title: A drowned child gets breaths before anyone goes for an AED
listen: yes
answers:
  complaint: we pulled my toddler out of the pool, she's not breathing
  age: 2
  conscious: no
  breathing: no
expect:
  in_order: [first_compression, two breaths, bring an AED]
  said_by: {first_compression: 8}
