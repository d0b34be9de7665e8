title: One who is somewhere else may not
agency: merced
answers:
  complaint: a man outside looks like he needs help
  card: 32
  party: third
  age: 50
  sex: male
  unknown_contact: person
  unknown_activity: upright
until: dispatch
steps:
  - {do: request, action: cancel, source: reporting_party}
expect:
  allowed: no
  citation: section 4.A.3
  units: [ambulance ALS hot, fire hot]
  flagged: yes
