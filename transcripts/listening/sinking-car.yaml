title: Get out comes first
listen: yes
answers:
  complaint: my car is in the canal and it's sinking
expect:
  said_by: {get out now: 5}
  code: 29-D-2s
