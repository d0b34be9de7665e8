title: A blue patient's breathing is looked at again
listen: yes
answers:
  complaint: asthma, turning blue
  card: 6
  check_air.enough: yes
  breath_lung_disease: asthma
expect:
  code: 6-E-1A
