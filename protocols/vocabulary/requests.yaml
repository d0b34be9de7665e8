# The cards that depend on who is calling, or on how little they know.

groups:
  clinician: >
    nurse, doctor, physician, practitioner, np, pa, provider, hospitalist, cardiologist, surgeon, medical_director
  asks: request, want, order, ask, need, like, call, say, advise, recommend
  responder: >
    officer, police, deputy, sheriff, trooper, highway_patrol, law_enforcement, sergeant, ranger, firefighter,
    fire_department, fire_crew, engine _ $amount, unit _ $amount, squad, battalion, captain, responder, constable,
    patrol, so_unit
  public_place: >
    sidewalk, bench, park, parking_lot, alley, doorway, grass, lawn, bush, curb, bus_stop, platform, $road, ditch,
    field, yard, driveway, corner, gutter, dumpster, shoulder_of, lot, stairwell, entrance, median, store
  afar: >
    drive|driving|walk|pass|passing|ride _ by|past, passerby, passer_by, from _ his|the|a _ window|car|balcony|distance,
    across _ the _ street, not $stop, not want .. close|near|approach|touch, not $go .. near|over|close|up,
    not know _ him|who, cant tell, not there, not with _ him, not on scene, third|3_rd|fourth _ party, on camera,
    not get|getting _ out|close

cards:
  32:
    11: >
      medical|personal|pendant|panic|help|emergency|inactivity|alert _ alarm|alert|button|pendant +
      !fall|$chest|$cant_breathe|$blood,
      life_alert|lifeline|lifealert|pendant + !fall|$chest|$cant_breathe|$blood,
      $lying|not_move|down|on_the_ground|pass_out|asleep|sleep + $afar + $public_place|car|wheel|ground +
      !$height|$vehicle_crash,
      unknown problem|medical|emergency|nature|status|situation|condition|illness, nature|problem|status unknown,
      welfare|wellness|wellbeing|well_being _ check, check .. welfare|wellbeing|well_being, open_line, language_barrier,
      not answer|come .. door + tray|mail|paper|day|light|tv, =papers|newspaper|mail .. pile,
      voice|call|cry .. from _ inside, pull_cord, intercom, not show _ up + work|alone|like_him,
      text|message .. say _ help, wave .. for _ help, crowd _ around, foot .. stick _ out .. behind|under,
      park .. car + not move, watch|phone .. sos + !crash|$vehicle, por_favor, ambulancia,
      fall _ button|alarm|detector|pendant, slump .. wheel + !$vehicle_crash,
      not|cant .. reach|get_ahold|contact|raise .. since|for|all, then _ it _ cut _ off|out,
      phone|call .. cut _ off|out
    8: >
      person _ down !the|with|in_his, one_down, alarm activation|company|monitoring, monitoring center|company|service,
      press|push|activate .. button|alarm, not voice contact, not contact, hang_up, hangup, abandoned call,
      not speak english, not english, interpreter, $lying .. $public_place + !he_am, $lying .. ground + person,
      slump .. wheel|car|bench|seat, not answer|come|pick .. door|phone|call|text|knock,
      not see|hear|heard .. day|week|since|from, cant reach|get_ahold|get_hold .. day|phone|since,
      mail|newspaper|paper .. pile|stack, call|yell|scream|cry|shout|holler .. for _ help,
      not|cant know|tell|sure|say|make_out|see .. what .. wrong|happen|$go|matter, not idea what,
      line|phone|call .. dead|drop|disconnect|cut, not further|other|more information|info|detail,
      not detail|information|info, check _ on _ him|person|his, find _ down, through .. window + $floor|$lying,
      park .. not move, call .. ambulance + not know|say|tell,
      driver|person .. head _ down|slump + light|intersection|park|sit|sat, always answer|pick|call,
      curtain|blinds + day + not answer, all _ he _ could _ get|hear|make_out, medical _ emergency|call|assist|aid,
      party _ down, down _ party, slumper
    4: something .. wrong
    2.5: >
      unknown, $lying, passerby, $public_place + person, alarm, scream, not move, need ambulance|help,
      send .. help|ambulance|person, homeless, moan, groan, not answer, come quick|quickly, hurry, keyholder,
      subscriber, out_of_it, thud, $afar, call .. ambulance
  33:
    12.5: >
      interfacility|inter_facility + !evaluation|evaluate, hospital_to_hospital, facility_to_facility, palliative,
      comfort_care|comfort_measure + transport|transfer|move|take|ride, end_of_life + !suicidal,
      direct_admit|direct_admission, higher_level .. care, critical_care _ transport|transfer,
      accepting|receiving _ physician|doctor|facility|hospital, accept .. by|at + transfer|hospital|doctor,
      bed .. waiting|ready|assigned|available,
      routine|scheduled|non_emergency|nonemergency|non_emergent|stretcher|bls|als|cct|hospice|discharge|return|dialysis|gurney
      _ transport|transfer|transportation|trip|run|pickup,
      transfer|transport|move|take|send|sent|$go .. another|other|main|regional|county|university|different
      hospital|facility|campus|center,
      transfer + $facility|hospital|emergency_room|intensive_care|cath|unit + !$fell|$floor, discharge .. home|back|to,
      return|back .. to .. $facility + transport|ride|stretcher|need,
      hospice + transport|move|inpatient|take|bring|brought|ride + !$down|die|dead|pass,
      transport .. dialysis|appointment|procedure|scan|imaging|radiology,
      $facility + tube|catheter|foley|picc|peg + replace|replacement|change|reinsert|place|placement|out|dislodge|clog,
      medically _ cleared, case_manager, long_term_acute, ltac, $facility|appointment + wheelchair_car|stretcher|gurney,
      $go|going .. to .. intensive_care|cath_lab + nurse|hospital,
      doctor|physician|provider .. want|order|like .. person .. send|sent|take|transport|transfer +
      here|this_is|$facility|=calling
    8: >
      transfer, $facility + transport|stretcher|send_out|sent_out|send_over|sent_over|send_him|sent_to|pick_up,
      $facility + $clinician + order|send|sent, $facility + lab|potassium|hemoglobin|sodium|x_ray|xray|inr|creatinine,
      need|request transport|transportation
    2.5: transport, $facility, appointment, admission, admit, discharge, stretcher, ride .. hospital, $clinician
  36:
    9.2: >
      pandemic, epidemic, outbreak, covid, coronavirus, corona, bird_flu, swine_flu, h_1_n_1, h_5_n_1, sars,
      lose|loss|cant .. taste, lose|loss .. smell, quarantine
    5: fever + cough, flu, influenza
    2: fever, chill, body $pain, pain_throat, runny_nose, virus, contagious, test positive, isolation, measles
  37:
    16: interfacility|inter_facility|facility evaluation, interfacility + evaluate|evaluation
    9.1: >
      $clinician|$facility .. $asks .. evaluation|evaluate|assess|assessment|checked|seen,
      evaluation|evaluate + $clinician|$facility
    5: >
      $clinician|$facility request|call|order, evaluation, evaluate, nurse_practitioner, physician_assistant,
      charge_nurse, this _ is .. $clinician
    2: $clinician, $facility, transfer, abnormal lab
  38:
    12.5: $responder|paramedic|emt + on_scene + request|need
    9.1: >
      $responder .. request|need|want|ask .. ambulance|ems|medic|medical|paramedic|unit|transport|rescue|bus|als|bls,
      $responder|fire|engine|crew|unit .. on_scene|onscene|on_location, $responder|fire|engine|crew _ request,
      this _ is _ $responder, request by|from|per $responder, $responder .. ask|asking .. for .. medical|ambulance
    2.5: $responder, on_scene, in_custody, jail
