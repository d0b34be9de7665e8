title: Rinsing comes first
listen: yes
answers:
  complaint: bleach in my eye
expect:
  said_by: {Start rinsing: 5}
  card: 16
