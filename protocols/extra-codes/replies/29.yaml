replies:
  crash_building:
    yes: ["It went right through the storefront.", "There's a car in somebody's living room.", "It took out the wall of the diner."]
    no: ["It's nowhere near one.", "It stayed out by the road.", "It only hit the other car."]
  crash_streetcar:
    yes: ["It's the downtown trolley.", "The tram that runs down the middle of the street.", "It's the city's light rail."]
    no: ["It's a freight.", "The big cross-country one.", "A regular train, with a locomotive."]
  crash_hit_by_train:
    yes: ["It was at the crossing, and the gates were down.", "{He} {was} walking on the tracks.", "The trolley couldn't stop in time."]
    no: ["It was a pickup.", "A car turning the corner.", "Some kind of delivery van."]
  crash_more_units:
    yes: ["There are people lying all over. One ambulance won't do it.", "You'd better send everything you've got.", "Several of them can't get up."]
    no: ["They're all up and walking.", "It's not a big scene.", "I think one crew could handle it."]
