# Where simulated calls come from (see docs/scenarios.md). Every name is made up.

hard_share: 0.5  # of the calls at a place that has both kinds of location

# What a dispatcher can ask to pin a location down, and what a caller with nothing to add says to each.
follow_ups:
  unit:
    ask: Is there an apartment, a floor or a room number?
    otherwise: ["No, nothing like that.", "No, there's no number but that one."]
  access:
    ask: Is there a gate or a locked door? How does the crew get in?
    otherwise: ["No, they can come straight in.", "Nothing's locked. They'll get right to us."]
  cross:
    ask: What's the nearest cross street?
    otherwise: ["I can't think of it.", "I couldn't tell you its name."]
  heading:
    ask: Which direction of travel, and what exit or mile marker is nearest?
    otherwise: ["It's not on the highway.", "What? It isn't on a highway."]
  landmark:
    ask: What's around there? Is there a sign, or anything the crew can look for?
    otherwise: ["Nothing special. The number's easy to see.", "Not really. They can't miss it."]
  find:
    ask: Is there mail, a receipt or anyone nearby with the address?
    otherwise: ["I don't need that. I've told you where it is.", "What for? I know where it is."]
  spell:
    ask: Spell the name of the street for me.
    otherwise: ["<spelled>."]

read_back:
  say: I have $. Is that right?
  right: ["Yes, that's it.", "That's right.", "Yes."]
  wrong: ["No, that's not it. The <label> is $.", "No, no. The <label> is $.", "That's wrong. The <label> is $."]
  also_wrong: ["And the <label> is $."]
  left_out: ["The <label> is $. They'll need that.", "Make sure you have the <label>. It's $."]
  unsure: ["I don't know! I told you, I don't know the address.", "Is it? I don't know where this is."]

# What a name in angle brackets may stand for. <number>, <street> and <cross> are drawn from the streets in
# callers.yaml, and <spelled> spells the street. A range such as 2-48 is a whole number.
names:
  complex: [Mockup Gardens, Placeholder Towers, Specimen Terrace, Storybook Village]
  estate: [Daydream Estates, Figment Hills]
  building: [C, D, F, K]
  apartment: [12, 27, 104, 216, 308, 415]
  code: [1000-9899]
  suite: [110, 140, 220, 305]
  room: [102-238]
  wing: [east, west, north]
  park: [Storybook Park, Daydream Park, Makebelieve Park]
  entrance: [north, south, east, west]
  feature: [flagpole, water tower, windmill]
  freeway: [Imaginary Freeway, Fictional Freeway]
  direction: [northbound, southbound, eastbound, westbound]
  exit: [11-68]
  marker: [3-47]
  country_road: [Tall Tale Rd, Old Yarn Rd, Hearsay Rd]
  lot: [8-96]

# Streets that are hard to tell apart on a bad line. Either may be the true one.
sound_alike:
  - [Fable Ln, Sable Ln]
  - [Fiction Dr, Friction Dr]
  - [Figment Ct, Pigment Ct]
  - [Notion Way, Lotion Way]
  - [Pretend St, Portend St]

# The crew cannot find the patient without every one of `parts`, and is held up without any of `extras`.
# `says` is the caller's first answer, and `answers` are to the follow-ups. A layout with `there` needs a grown caller
# who is at the scene.
layouts:
  plain:
    places: [address, home, residence, house, business, farm, facility]
    written: <number> <street>
    parts: {number: <number>, street: <street>}
    answers:
      cross: ["<cross>, I think.", "That would be <cross>."]

  sounds_alike:
    hard: yes
    places: [address, home, residence, house]
    written: <number> <alike>
    parts: {number: <number>, street: <alike>}
    says: ["It's <number> <blurred>.", "<number> <blurred>."]
    note: The line is poor, and the town has both streets.
    answers:
      cross: ["It's off <cross>."]
      spell: ["<alike>. <spelled>.", "<spelled>. <alike>. Everybody gets it wrong."]

  apartment:
    places: [home, residence, apartment]
    written: <number> <street>, Apt <apartment>
    parts: {number: <number>, street: <street>}
    extras: {apartment: <apartment>}
    says: ["<number> <street>, apartment <apartment>.", "It's apartment <apartment>, at <number> <street>."]
    answers:
      unit: ["Apartment <apartment>, like I said."]
      access: ["The street door's always open."]

  gated_apartment:
    hard: yes
    places: [home, residence, apartment]
    written: <number> <street>, Bldg <building>, Apt <apartment>, gate code <code>
    parts: {number: <number>, street: <street>}
    extras: {building: <building>, apartment: <apartment>, gate code: <code>}
    says:
      - It's the <complex> apartments, the gated ones. <number> <street>.
      - <number> <street>. It's the big apartment complex behind the gate, <complex>.
    answers:
      unit: ["Building <building>, apartment <apartment>.", "It's apartment <apartment>, in building <building>."]
      access: ["Oh, the gate! They have to punch in <code>.", "There's a keypad. The code is <code>."]
      landmark: ["The buildings all look the same. This one's building <building>."]

  gated_house:
    hard: yes
    places: [house, residence]
    written: <number> <street>, gate code <code>
    parts: {number: <number>, street: <street>}
    extras: {gate code: <code>}
    says: ["<number> <street>, inside the gates at <estate>.", "It's in <estate>, the gated one. <number> <street>."]
    answers:
      access: ["There's no guard at this hour. The gate code is <code>.", "They'll need the code for the gate. <code>."]
      unit: ["No, it's a house."]

  mobile_home:
    hard: yes
    places: [residence, home]
    written: <number> <street>, Space <lot>
    parts: {number: <number>, street: <street>}
    extras: {space number: <lot>}
    says: ["It's the mobile home park, <number> <street>.", "<number> <street>. That's the whole trailer park."]
    answers:
      unit: ["Space <lot>. There are about a hundred of them.", "Oh, yes. It's space <lot>."]
      landmark: ["It has a green awning. Space <lot>."]

  visitor:
    hard: yes
    there: yes
    places: [home]
    written: <number> <street>
    parts: {number: <number>, street: <street>}
    says:
      - I don't know the address! We're only staying here for the week.
      - It's a vacation rental, and we came in the dark. I don't even know what street this is.
    answers:
      find:
        - Wait, there's some mail on the counter. It says <number> <street>.
        - Hold on, there's a binder for guests. Here. <number> <street>.
      landmark: ["It's a gray house with a porch. They all look like that."]
      cross: ["I have no idea. I just followed the phone."]
      spell: ["I don't know what street it is!"]
      unit: ["No, it's a whole house."]

  back_of_building:
    hard: yes
    places: [business]
    written: <number> <street>, Suite <suite>, rear door
    parts: {number: <number>, street: <street>}
    extras: {suite: <suite>, door to use: the rear one}
    says: ["<number> <street>. There are a dozen businesses in here.", "It's one of the units in the plaza at <number> <street>."]
    answers:
      unit: ["Suite <suite>.", "It's suite <suite>, down at the end."]
      access: ["The front's blocked off for paving. They have to use the rear door."]
      landmark: ["There's only a number on the door. Suite <suite>."]

  new_at_work:
    hard: yes
    there: yes
    places: [business]
    written: <number> <street>
    parts: {number: <number>, street: <street>}
    says: ["It's on <street>. I don't know the number, I've never had to know it!", "<street>, but I have no idea of the number."]
    answers:
      find: ["Hang on, there's a business card here. <number> <street>.", "Somebody's telling me. It's <number> <street>."]
      landmark: ["There's a parking lot, and more buildings like this one."]

  ward:
    hard: yes
    places: [facility]
    written: <number> <street>, <wing> wing, Room <room>
    parts: {number: <number>, street: <street>}
    extras: {wing: <wing>, room: <room>}
    says: ["The main address is <number> <street>. It's a large building.", "<number> <street>, on one of the wards."]
    answers:
      unit: ["Room <room>, in the <wing> wing."]
      access: ["The <wing> wing has its own door. I'll have someone hold it."]

  curb:
    places: [street]
    written: <number> <street>
    parts: {number: <number>, street: <street>}
    says: ["Outside <number> <street>.", "It's on the street, in front of <number> <street>."]
    answers:
      cross: ["<cross>, half a block down."]
      unit: ["No, it's outside."]
      access: ["No, it's out in the open."]

  corner:
    hard: yes
    places: [street]
    written: <street> and <cross>
    parts: {street: <street>, cross street: <cross>}
    says: ["It's on <street>, right at the corner.", "<street>, by the traffic light. I don't have a number."]
    answers:
      cross: ["Hold on, there's the sign. <cross>.", "It's where <cross> comes in."]
      landmark: ["There's a gas station, and a sign for <cross>."]
      find: ["There's nothing with a number on it. It's just a corner."]
      unit: ["No, it's outside."]
      access: ["No, it's out in the open."]

  freeway:
    hard: yes
    places: [freeway]
    written: <freeway> <direction>, past exit <exit>
    parts: {freeway: <freeway>, direction: <direction>, exit: <exit>}
    says: ["It's on the <freeway>.", "Out on the <freeway>, somewhere past town."]
    answers:
      heading: ["The <direction> side, just past exit <exit>.", "It's <direction>. The last exit was <exit>."]
      cross: ["There's no cross street, it's the freeway. It's near exit <exit>."]
      landmark: ["Only fields, and the sign for exit <exit>."]
      find: ["There's no address. It's the freeway."]
      unit: ["No, it's on the freeway."]
      access: ["No, it's out in the open."]

  country_road:
    hard: yes
    places: [road]
    written: <country_road>, mile marker <marker>
    parts: {road: <country_road>, mile marker: <marker>}
    says: ["It's way out on <country_road>. There are no houses.", "<country_road>, a long way out of town."]
    answers:
      heading: ["It's right by mile marker <marker>.", "The nearest mile marker is <marker>."]
      landmark: ["There's nothing but a little green post. Mile <marker>."]
      cross: ["There isn't one for miles."]
      find: ["There's no address out there."]
      unit: ["No, it's on the road."]
      access: ["No, it's out in the open."]

  park_entrance:
    places: [park]
    written: <park>, <entrance> entrance
    parts: {park: <park>}
    extras: {entrance: <entrance>}
    says: ["<park>, just inside the <entrance> entrance.", "It's at <park>, by the <entrance> entrance."]
    answers:
      cross: ["That entrance is off <cross>."]
      landmark: ["They'll see it as soon as they come in."]
      unit: ["No, it's outside."]

  deep_in_park:
    hard: yes
    places: [park]
    written: <park>, by the <feature>, <entrance> entrance
    parts: {park: <park>}
    extras: {landmark: <feature>, entrance: <entrance>}
    says: ["It's in <park>, a long way in.", "<park>. I don't know what this part is called."]
    answers:
      landmark: ["There's a <feature>. It's right next to that.", "The <feature>! It's just below the <feature>."]
      access: ["The <entrance> entrance is the only one they can drive through."]
      cross: ["There aren't any streets. It's the middle of the park."]
      find: ["There's no address, it's a park."]
      unit: ["No, it's outside."]

  farm_lane:
    hard: yes
    places: [farm]
    written: <number> <country_road>, second gate, by the <feature>
    parts: {number: <number>, road: <country_road>}
    extras: {gate: the second one, landmark: <feature>}
    says: ["<number> <country_road>, but it's nowhere near the house.", "The farm at <number> <country_road>. It's a long way back from the road."]
    answers:
      access: ["The first gate's chained. Tell them to take the second gate."]
      landmark: ["They should head for the <feature>. It's right there."]
      cross: ["There isn't one for miles."]
      unit: ["No, it's a farm."]

# Where a generated call may be: the first that fits. Of these, it takes a place that suits its details.
generated:
  - {when: {card: [33, 37]}, places: [facility]}
  - {when: {card: 34}, places: [freeway, road, street]}
  - {when: {card: 29, crash_kind: [boat, all_terrain, aircraft]}, places: [park]}
  - {when: {card: 29, crash_speed: high, not: {crash_kind: [rail, pedestrian]}}, places: [freeway, road]}
  - {when: {card: 29, crash_rest: [rolled, dropped, water]}, places: [road]}
  - {when: {card: [29, 38]}, places: [street]}
  - {when: {card: 32, unknown_contact: alarm}, places: [residence]}
  - {when: {card: 32}, places: [street]}
  - {when: {card: 14}, places: [park, house]}
  - {when: {card: [3, 15, 20]}, places: [house, park, farm, business]}
  - {when: {card: [4, 27]}, places: [street, residence, business]}
  - {when: {card: 22}, places: [business, farm, park]}
  - {when: {card: [7, 16, 17, 30]}, places: [house, residence, business, park]}
  - {places: [home, residence, residence, house]}
