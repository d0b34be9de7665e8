replies:
  water_kind:
    no: ["It's just deep, and far from shore.", "It's a calm lake.", "It's open water, and it's not moving much."]
    flood: ["The creek's over the road.", "The whole street's under since the storm.", "The river's come over its banks."]
    swift: ["It's white water.", "The current's really ripping through here.", "It's the canal, and it's running hard."]
    ice: ["The pond's frozen over.", "{He} walked out on the ice.", "It's all iced up except for the hole."]
