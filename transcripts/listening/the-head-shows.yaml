title: What is showing is not asked again
listen: yes
answers:
  complaint: my wife is in labor and I can see the head
expect:
  code: 24-D-2
  not_asked: baby_coming
