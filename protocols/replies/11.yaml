replies:
  choke_battery:
    yes: ["The back's off the remote, and the little round one is gone.", "It might have been. It was small, round and shiny."]
    no: ["It was nothing like that.", "No, I saw what it was."]
