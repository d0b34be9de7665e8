title: A baby who is barely breathing is checked for a response
answers:
  card: 6
  age: 6 weeks
  breathing: ineffective
  check_baby.responds: no
expect:
  code: 6-E-1
  in_order: [check_baby.responds, first_compression]
  not_asked: [breath_tube, breath_lung_disease]
