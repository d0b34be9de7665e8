title: Gasping found by a key question starts CPR, which can end and start again
agency: icema-2024
answers:
  complaint: he passed out
  card: 31
  age: 66
  sex: male
  conscious: no
  breath_check: gasping
  cpr.ready: done
  cpr.pushing: breathing
  airway.side: done
  airway.check: steady
until: answered
steps:
  - do: changed
  - change: arrest
  - cpr.ready: done
  - cpr.pushing: breathing
expect:
  not_asked: [cpr.cycles]
  said: [lying on his side]
