replies:
  faint_heart:
    yes:
      - "{He} {has} an irregular heartbeat."
      - "{He} had a valve repaired."
      - "{He} see{s} a cardiologist for it."
    no:
      - "They've always said it's strong."
      - "Never any trouble there."
      - "Every checkup has been normal."
  faint_belly_pain:
    yes:
      - "Low down on one side, and it's sharp."
      - "{His} stomach has been hurting since this morning."
      - "Bad cramps, right before it happened."
    no:
      - "{His} stomach feels fine."
      - "Nothing hurts there."
      - "Just lightheaded, with no pain."
  faint_pregnant:
    no:
      - "No, nothing like that."
      - "There's no baby, and none on the way."
    early:
      - "About seven weeks along."
      - "{His} period's late, so it's possible."
    late:
      - "Eight months along."
      - "The baby's due in six weeks."
    delivered:
      - "{He} gave birth ten days ago."
      - "The baby came two weeks ago."
  faint_sudden_pain:
    yes:
      - "There was a terrible pain in {his} back just before."
      - "What {he} passed this morning was like tar."
    no:
      - "None of that."
      - "No pain like that, and no blood."
  faint_hit_head:
    yes:
      - "There's a lump coming up on the back of it."
      - "It took quite a knock."
    no:
      - "{His} head never touched anything."
      - "No, there's not a mark on it."
