title: Awake and sitting up gets an EMR alone
agency: san-joaquin-2011
answers:
  complaint: a man outside looks like he needs help
  card: 32
  party: third
  age: 50
  sex: male
  unknown_contact: person
  unknown_activity: upright
expect:
  code: 32-B-1
  units: [first_responder cold]
  basis: policy
