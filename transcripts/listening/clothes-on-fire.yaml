title: Don't let him run comes first
listen: yes
answers:
  complaint: his clothes caught, he's running around burning
expect:
  said_by: {let him run: 5}
  code: 7-E-1F
