title: Regular breaths get the recovery position
answers:
  complaint: collapsed, snoring, cannot wake him
  card: 31
  conscious: no
  breath_check: labored
  breath_gap: 4
expect:
  code: 31-D-2
  asked: airway.side
  not_asked: cpr.ready
