replies:
  trapped_level:
    ground: ["Right here on the shop floor.", "You can walk straight up to {him}.", "Level with the parking lot."]
    above: ["About three stories up.", "Way up on the platform.", "You'd need a ladder to get there."]
    below: ["Down in the pit.", "Under the building, past the basement.", "Maybe ten feet down."]
