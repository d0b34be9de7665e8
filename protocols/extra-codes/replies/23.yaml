replies:
  overdose_fentanyl:
    yes: ["That's what {he} use{s}.", "It says fentanyl on the patch.", "Those little blue pills, so it must be."]
    no: ["It's oxycodone, from the pharmacy.", "It was {his} methadone.", "The bottle says morphine."]
