title: The age is asked along with the first instruction
listen: yes
answers:
  complaint: my daughter isn't breathing
  age: 4
  conscious: no
  breathing: no
expect:
  said_by: {first_compression: 8}
  asked: cpr_child.push
