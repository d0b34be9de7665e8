title: Pressure comes first
listen: yes
answers:
  complaint: blood is pumping out of his leg
expect:
  said_by: {press on it now: 5}
  card: 21
