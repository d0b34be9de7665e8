# The alarming answers to questions that look for a killer behind a mild complaint.

lists:
  bad_headache:
    - bad|terrible|awful|severe|splitting|pounding|horrible|blinding|worst|killer headache
    - head pounding|splitting|killing|throbbing
  disturbed_sight:
    - seeing|sees spots|stars|flashes|sparkles|floaters
    - blurry|blurred vision|sight
    - vision|sight (went|gone) blurry|blurred
  fever: [fever, feverish, febrile, burning up, temp|temperature (of) 101-108, running temperature]
  mottled: [mottled|mottling, skin|legs|arms|knees (gone|look*|turn*) blotchy|marbled]
  purple_rash:
    - purple|purplish rash|spots|blotches|dots
    - rash|spots|dots .. purple|purplish
    - rash|spots .. not|wont fade|blanch
    - petechiae|petechial|purpura
  stiff_necked: [stiff neck, neck (gone|went) stiff|rigid, cant bend neck, nuchal rigidity]
  low_immunity:
    - on|having|getting|had|started|during|after|doing chemo|chemotherapy
    - chemo patient
    - immunocompromised|immunosuppressed|neutropenic|leukemia
    - kidney|liver|heart|lung|marrow|organ transplant
    - no|weak immune system
  black_stool:
    - black|tarry|bloody|maroon stool*|poop|diarrhea|bowel_movement*
    - stool*|poop|diarrhea (look*) (like) black|tarry|tar|bloody
    - blood in stool*|poop
    - pooping|passing blood -clots
    - melena|hematochezia
  being_sick: [vomit*, throwing|threw|thrown up, puke*]
  belly_pain:
    - belly|stomach|tummy|abdominal|abdomen <hurting>|cramp*
    - pain*|cramp* .. in (lower|upper) belly|stomach|tummy|abdomen
  battery_or_magnet: [button|watch|coin|hearing_aid battery|batteries, magnet|magnets]
  heart_or_sugar_medicine:
    - heart|pressure|diabetes|sugar pill*|medicine|medication*|meds|tablets
    - metoprolol|atenolol|propranolol|amlodipine|diltiazem|verapamil|digoxin|clonidine|glipizide|glyburide|glimepiride
    - beta|channel blocker*

answers:
  eclampsia_signs:
    yes: [late_pregnancy=yes + <bad_headache>|<disturbed_sight>, just_delivered=yes + <bad_headache>|<disturbed_sight>]
  sepsis_signs:
    yes:
      words:
        - <fever> + too_weak|so_weak|cant_stand|cant_get_out_of_bed|<mottled>|<purple_rash>|<low_immunity>
        - <mottled> + infection|infected|uti|chills|pneumonia
        - sepsis|septic_shock|urosepsis
      unless: [conscious=no]
  baby_went_limp:
    yes:
      words:
        - baby|infant|newborn|month_old|months_old|week_old|weeks_old +
          went|gone|turned limp|floppy|blue|purple|dusky + patient=child
        - baby|infant|newborn|month_old|months_old|week_old|weeks_old + stopped|quit breathing + patient=child
      time: lately
  clot_risk:
    yes:
      words:
        - dvt|pulmonary_embolism
        - had|history_of blood clot*
        - clot* in leg|lung|lungs|calf
        - leg|calf swollen
        - swollen leg|calf
        - leg in cast
        - surgery|operation|replacement .. 1-28|few day|days ago
        - surgery|operation|replacement .. 1-3|a|few week|weeks ago
        - surgery|operation|replacement .. yesterday|last_week
        - just had .. surgery|operation|replacement
        - cough* (up) .. blood
      time: ever
  others_ill:
    yes:
      - <everyone> .. headache*|dizzy|drowsy|woozy
      - co|monoxide alarm*|detector* .. going|beeping|went_off|sounding|chirping
  belly_blood:
    yes: {words: [<vomiting_blood>, <black_stool>], time: lately}
  allergy_history:
    yes:
      words: [history of anaphylaxis, had anaphylaxis .. before, carries epipen|epi_pen, severely|deathly allergic]
      time: ever
  allergy_gut:
    yes: [allergic|reaction|hives|stung|anaphylaxis + <being_sick>]
  back_sudden:
    yes: [back|shoulder_blades + tearing_pain=yes]
  back_nerves:
    yes:
      - back + cant feel legs|feet|groin|crotch
      - back + legs (went|gone|going) weak|numb|dead
      - back + legs gave|giving|give out|way
      - back + wet|wetting|soiled|peed myself|himself|herself
      - back + lost|losing|cant|no control .. bladder|bowels
      - back + numb .. groin|crotch|between_legs
  burn_look:
    deep: [skin|burn|burns .. charred|leathery|melted|waxy, third degree, full thickness]
  burn_blast:
    yes: [explosion|exploded|blast|blew_up + thrown|shrapnel|threw_him|threw_her|threw_me|blown_across|blown_off]
  gas_symptoms:
    yes: [bad_air=yes + <feeling_ill>|<gas_sign>|<unconscious>|<short_of_breath>]
  choke_battery:
    yes: [swallow*|<choking>|ate + <battery_or_magnet>]
  overdose_slow_killer:
    yes:
      - swallow*|ate|eaten|drank + <battery_or_magnet>|antifreeze|coolant
      - <overdose>|swallow*|got_into|ate + <heart_or_sugar_medicine>
  seizure_brain:
    yes: {words: [brain tumor|tumour|cancer|mass, glioblastoma, stroke_history=stroke, since stroke], time: ever}
  seizure_poison:
    yes: [<overdose> + <seizing>|seizure*, cocaine=yes + <seizing>|seizure*]
  diabetic_vomiting:
    yes: [diabetic=yes + <being_sick>|<belly_pain>]
  water_revived:
    yes:
      words: [<any_water>|drown* + did|gave (him|her) cpr|compressions|rescue_breaths|mouth_to_mouth]
      time: lately
  water_bends:
    yes: [scuba|diver|dive + joint*|tingling|numb|bends|decompression]
  eye_damaged:
    yes: [eyeball .. torn|cut|punctured|ruptured|burst|leaking|split, ruptured|open globe]
  headache_injury:
    yes: {words: [headache + head_injury=yes], time: lately}
  headache_fever:
    yes: &meningitis [<fever> + <stiff_necked>|<purple_rash>]
  sick_meningitis:
    yes: *meningitis
  sick_immune:
    yes: {words: [<low_immunity>], time: lately}
  sick_low_pressure:
    yes: [pressure|bp (only|down_to|reads|says|of) 40-89 over]
  exposure_failing:
    yes: [heat=yes + collapsed|<fainting>|keeps_vomiting|keeps_throwing_up|stopped_sweating|quit_sweating|not_sweating]
  exposure_deep_cold:
    yes: [stopped|quit shivering, exposure_kind=cold + <slurred>|stumbling|clumsy]
  pregnancy_tissue:
    yes: [pregnant=yes + passed|passing (big|large|huge) tissue|clots]
  pregnancy_winded:
    yes: [pregnant=yes + breathing_normal=no, just_delivered=yes + breathing_normal=no]
  psych_pills:
    yes: [<overdose> + self_harm=yes]
  psych_overheated:
    yes: [holding|pinning|held him|her down + violent|combative|psychotic|raging|fighting|meth]
  faint_belly_pain:
    yes: [<fainting> + <belly_pain>]
  faint_sudden_pain:
    yes: [<fainting> + <black_stool>, <fainting> + <sudden> + <bad_headache>|<belly_pain>|back_pain]
  faint_hit_head:
    yes: [<fainting>|collapsed + head_injury=yes]
  faint_pregnant:
    late: [late_pregnancy=yes]
    delivered: [just_delivered=yes]
  crash_speed:
    high:
      - <vehicle>|crash*|hit|struck|wreck* + at highway|freeway|high|full speed*
      - <vehicle>|crash*|hit|struck|wreck* + 50-150 mph|miles_an_hour|miles_per_hour
  aspirin_allergy:
    yes: {words: [allergic|allergy to aspirin|ibuprofen|naproxen|nsaids, aspirin allergy], time: ever}
  aspirin_bleeding:
    yes: [belly_blood=yes, bleeding ulcer]
  aspirin_warned:
    yes: [blood_thinners=yes]
