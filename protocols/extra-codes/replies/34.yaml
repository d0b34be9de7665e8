replies:
  acn_pedestrian:
    yes: ["The driver says someone stepped off the curb.", "They're saying it was a jogger.", "It was a person in the crosswalk."]
    no: ["They say it was a cyclist.", "It was a passenger who was thrown out.", "It was somebody on a motorcycle."]
