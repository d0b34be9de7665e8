title: Snoring in someone who will not wake is timed, and long gaps mean CPR
answers:
  complaint: collapsed, snoring, cannot wake him
  card: 31
  conscious: no
  breath_check: labored
  breath_gap: 10
expect:
  in_order: [breath_gap, first_compression]
  not_asked: airway.side
