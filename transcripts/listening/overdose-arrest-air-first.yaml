title: Breaths and naloxone come before the AED
listen: yes
answers:
  complaint: my husband overdosed on heroin and he's not breathing
  conscious: no
  breathing: no
expect:
  code: 23-E-1
  in_order: [first_compression, two breaths, naloxone or Narcan, bring an AED]
  said_by: {first_compression: 8, two breaths: 10}
