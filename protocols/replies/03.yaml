replies:
  bite_animal_now:
    attacking: ["It's got hold of {him} and it won't let go!", "It keeps coming back at {him}!", "It's on {him} right now! Get off!"]
    loose: ["It's backed off, but it's pacing around right here.", "A few feet away, watching. Nobody's got hold of it.", "It stopped, but it's still wandering around the yard."]
    away: ["It's nowhere near us now.", "It took off, it's long gone.", "It's been shut away where it can't get out."]
  bite_animal:
    pet: ["The neighbor's dog.", "A collie from down the road.", "Somebody's beagle, it had a collar on."]
    small_wild: ["A squirrel, of all things.", "A possum that was in the trash.", "A skunk that lives under the porch."]
    large: ["One of the mares at the stable.", "It was the bull.", "A full-grown elk."]
    exotic: ["Some kind of lemur the neighbor keeps.", "A baboon, at the wildlife park.", "One of those African wildcats, a serval."]
    several: ["Three strays, all at once.", "Both of the dogs from next door.", "A whole pack of them."]
    venomous: ["A rattler.", "I think it was a black widow.", "Hornets, from a nest in the shed."]
  bite_wound:
    mauled: ["It's ripped to pieces, there's skin hanging off.", "It just kept biting. There are too many to count.", "It shook {him} and tore a big piece away."]
    bite: ["There are two holes where the teeth went in.", "It got {him} once, and it went in pretty deep.", "One set of punctures, that's all I see."]
    scratch: ["It barely grazed {him}.", "There's a thin red line, nothing deep.", "Just a little scrape on the surface."]
    none: ["The skin isn't broken. It knocked {him} flat.", "It didn't bite, it slammed into {him}.", "There's only a big bruise coming up."]
