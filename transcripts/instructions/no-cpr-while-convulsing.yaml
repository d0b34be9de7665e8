title: CPR waits for a convulsion to stop, on any card
answers:
  complaint: he collapsed and he's still shaking all over
  card: 31
  conscious: no
  breathing: unknown
  seizing_now: yes
  seizure.tell_me: stopped
  seizure.breathing: stopped
expect:
  in_order: [seizure.hands_off, seizure.breathing, cpr.ready]
