title: The information for a downgrade must come from the scene
agency: merced
steps:
  - {location: 12 Example St, callback: 555-0176, complaint: my father has chest pain and is not making sense, card: 10}
  - {party: third, patients: 1, age: 71, sex: male, conscious: yes, breathing: yes}
  - {alert: no, expect: {code: 10-D-1}}
  - {do: request, action: downgrade, source: psap, new_information: yes, on_scene: no, expect: {allowed: no, flagged: no}}
  - do: request
    action: downgrade
    source: reporting_party
    new_information: yes
    expect: {allowed: no, citation: section 2.A.1, flagged: yes, units: [ambulance ALS hot, first_responder hot]}
  # The caller has got there since.
  - {do: request, action: downgrade, source: reporting_party, new_information: yes, on_scene: yes}
expect:
  allowed: yes
  units: [ambulance ALS hot, fire hot]
