title: A heart pump is checked, and the crew is told
listen: yes
answers:
  complaint: the alarm on my husband's heart pump is going off
  card: 19
  alert: no
expect:
  code: 19-D-1
  said: Never take off both batteries
  alerts: heart pump
