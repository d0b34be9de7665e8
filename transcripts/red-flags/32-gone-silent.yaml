title: Someone who stops answering on the phone
answers:
  card: 32
  party: third
  conscious: unknown
  breathing: unknown
  unknown_activity: silent
  go_and_look.can_go: no
expect:
  code: 32-D-1
