title: There is nothing to cancel before a dispatch
agency: merced
answers: {complaint: my wife has a pain in her chest, card: 10, age: 58, sex: female, breathing: yes}
until: answered
steps:
  - {do: request, action: cancel, source: first_responder}
expect:
  allowed: no
  reason: Nothing has been sent
  flagged: no
