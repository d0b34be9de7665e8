replies:
  choke_battery:
    yes: ["The back's off the remote, and the little round one is gone.", "It might have been. It was small, round and shiny."]
    no: ["It was nothing like that.", "No, I saw what it was."]
  choke_cause:
    object: ["It was a mouthful of dinner.", "{He} had something in {his} mouth, and it slipped back."]
    illness: ["{He} {was}n't eating. It came on with a fever and a bad throat.", "It's been building since {he} got sick yesterday."]
    allergy: ["{His} lips and tongue puffed up first.", "It started right after a bee sting."]
    neck: ["Somebody had both hands around {his} throat.", "{He} {was} grabbed by the neck."]
