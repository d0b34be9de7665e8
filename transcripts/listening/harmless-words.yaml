title: A figure of speech and a garage hold nothing up
listen: yes
answers:
  complaint: I was so shocked, my husband came in from the garage and collapsed, he's not breathing
  card: 9
  conscious: no
  breathing: no
expect:
  heard: {electricity: none, bad_air: none}
  said_by: {first_compression: 8}
