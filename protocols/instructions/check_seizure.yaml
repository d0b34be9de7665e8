# Breathing cannot be judged during a convulsion, and CPR is not given during one.
id: check_seizure
title: Still convulsing?
source: Common first-aid teaching; not confirmed against AHA and Red Cross 2024
steps:
  - {id: ask, ask: seizing_now}
