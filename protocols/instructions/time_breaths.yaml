# Callers take the gasps of an arrest for snoring. Any doubt means CPR.
id: time_breaths
title: Timing the breaths
source: AHA 2019 (dispatcher CPR; abnormal breathing in someone who is not awake); the limits are our own
steps:
  - id: time
    ask: breath_gap
    say: I need to be sure of that breathing. Watch {his} chest, and say "now" each time it rises.
  - id: too_slow
    when:
      any: [{breath_gap: [8 or over, unknown]}, {breath_gap: 5 or over, age: under 2}]
    set: {breathing: ineffective}
