title: A caller who hangs up in a sinking car is coded as one
answers:
  complaint: my car is in the canal and it's sinking
  card: 29
until: party
steps:
  - {do: close, reason: hung_up}
expect:
  code: 29-D-2s
  said: get out now
