replies:
  trauma_cause:
    everyday: ["{He} ran hard into the corner of the workbench.", "{He} collided with someone, playing ball.", "A heavy door slammed on {him}."]
    force: ["A steel beam swung off the crane into {him}. It's clear of {him} now.", "The grinding wheel flew apart at full speed and hit {him}.", "A whole tree trunk came down on {him} and rolled off."]
    trapped: ["The machine grabbed {him} and it won't let go.", "The jack slipped, and {he} {is} pinned there.", "A stack of pallets is on top of {him} and it won't budge."]
    none: ["Nothing hit {him}. It just came on.", "There wasn't any accident. The pain came out of nowhere."]
    fall: ["{He} came off a ladder.", "{He} slipped and hit the ground.", "{He} took a tumble."]
