title: Oozing cuts are dressed, and pills are asked about
answers:
  card: 25
  psych_harm: cut
  bleeding: slight
expect:
  code: 25-B-2
  asked: psych_pills
  said: press a clean cloth
