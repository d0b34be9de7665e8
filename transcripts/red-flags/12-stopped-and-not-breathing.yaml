title: When the jerking stops and the breathing does not come back, CPR begins
answers:
  card: 12
  conscious: no
  breathing: no
  seizing_now: yes
  seizure.stopped: yes
  seizure.breathing: stopped
expect:
  code: 9-E-1
  in_order: [seizure.breathing, first_compression]
