# How calls are scored (see docs/scoring.md). This rubric is our own, and not the IAED's.
# An agency's file changes any of it under `rubric:`.

points: {critical: 15, major: 6, moderate: 3, minor: 1}

# The most points that a call at each level may have. Anything above is non-compliant.
levels: {high: 0, compliant: 3, partial: 8, low: 14}

# Seconds from the start of the call, or from an arrest that happens during it.
targets: {dispatch: 60, arrest_recognized: 90, first_compression: 150}
high_priority: [D, E]  # the levels that the dispatch target is for

# A center's goals, in percent of calls.
sent_in_time: 90
at_most: {non-compliant: 7, low: 10, partial: 10}

# Each is critical, major, moderate, minor or off.
severities:
  location_missing: critical
  callback_missing: moderate
  entry_left: major
  status_unknown: moderate
  complaint_missing: moderate
  arrest_words_ignored: major
  card_changed_late: moderate
  questions_left: major
  refining_left: minor
  many_unknowns: minor
  life_saving_left: critical
  instructions_left: moderate
  left_the_line: major
  slow_arrest: moderate
  slow_compression: moderate
  nothing_sent: critical
  slow_dispatch: minor
  timeout_default: moderate
  override_unexplained: minor
  # These need a simulated caller's truth.
  location_wrong: critical
  location_incomplete: major
  callback_wrong: moderate
  misread: moderate
  misread_corrected: minor
  misheard_kept: moderate
  true_fact_struck: moderate
  guessed: moderate
  correction_missed: moderate
  setting_missed: moderate
  wrong_card: major
  arrest_missed: critical
  change_missed: critical
  under_triage: critical
  under_coded: major
  over_triage: moderate
  wrong_determinant: minor
  request_missed: moderate
  request_wrong: major
  # And these a conversation with that caller.
  not_calmed: moderate
  false_promise: major
  scolded: major
  caller_lost: major
  not_called_back: major
  not_reassured: moderate
  dead_air: minor

unknowns_allowed: 1  # key questions that a caller with the patient may leave unknown
number_tolerance: 10  # percent by which an age, a time or a count may be off, if the code is still right
silences_allowed: 2  # times that a simulated caller may have to ask whether anyone is there
par_allowance: 25  # percent by which a conversation may take longer than a perfect trainee's, and still be in time

# Conditions, written as on a card.
when:
  arrest: {any: [arrest, {arrest_breaths: no}, {breath_check: [gasping, stopped]}]}
  arrest_ruled_out:
    any: [{conscious: yes}, {arrest_breaths: yes}, {breath_check: [steady, labored]}, {breath_gap: answered}]
  with_patient: {party: [first, second]}
  status_unknown: {any: [{conscious: unknown}, {breathing: unknown}]}
  stay_on_line: {party: [first, second], any: [unconscious, struggling]}
  delay_excused: {interpreter: yes}

# What each reason for closing a call excuses.
excuses:
  nothing_sent: [duplicate, no_emergency]
  everything_left: [arrived, hung_up, caller_unsafe, duplicate, no_emergency]
  routine_left: [urgent_disconnect]
