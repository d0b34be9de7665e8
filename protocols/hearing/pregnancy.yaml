# Pregnancy and birth.

lists:
  along: [pregnant, along, gestation, gone]
  in_labor:
    - in (active|early) labor
    - into labor
    - contractions
    - water|waters broke|broken|breaking|went|gone
    - having the|her|my|a baby $
    - having the|her|my|a baby now|right_now|in|on|here
    - baby coming
    - giving birth
    - crowning
    - need*|want*|has|have|urge|got to push $
  with_child: [pregnant, pregnancy, expecting, <in_labor>, miscarrying, miscarriage, trimester, due date]
  gave_birth:
    [gave|given birth, had baby|twins, had our|her|my son|daughter, she|i|<woman> delivered, c section, cesarean]
  born:
    [baby (came|come) out $, baby born|here|delivered, just had|delivered the|a|her|my baby, baby came $,
     just gave birth, had the baby .. just now, had the baby in|on|at]

answers:
  # A caller's months are rough, so only those that fall well inside one choice are taken.
  pregnancy_weeks:
    under_13:
      - 1-12 weeks <along>
      - 1-3 months <along>
      - i|she (only|about) 4-12 weeks + spotting
      - <with_child> + am|is|s (about|only|around) 4-12 weeks -old|ago|early|from|away|postpartum|overdue
    from_13:
      - 13-19 weeks <along>
      - i|she (only) 13-19 weeks $
      - 4 months <along>
      - <with_child> + 13-19 weeks -old|ago|early
    from_20: [20-23 weeks <along>, i|she (only) 20-23 weeks $, 5 months <along>, <with_child> + 20-23 weeks -old|ago]
    from_24: [24-27 weeks <along>, i|she (only) 24-27 weeks $, 6 months <along>, <with_child> + 24-27 weeks -old|ago]
    from_28:
      - 28-36 weeks <along>
      - 7-8 months <along>
      - <with_child>|baby|vaginal|previa + 28-36 weeks -old|ago
      - <with_child> + 7-8 months -old|ago
      - i|she 28-36 weeks -old|ago
    from_37:
      - 37-43 weeks <along>
      - 9 months <along>
      - <with_child>|baby + 37-43 weeks -old|ago
      - i|she 37-43 weeks -old|ago
      - full term
      - <with_child> + overdue|past_due|due_today|due_tomorrow|due_any_day|due_this_week|due_next_week
  baby_coming:
    head:
      words:
        - crowning
        - <with_child>|baby|pushing + see|feel (top_of) (baby) head
        - <with_child>|baby|pushing + head out|showing|coming
        - can see (baby) head $
        - the head out|coming|showing $
      unless: [baby_coming=born]
    breech:
      - <with_child>|pushing + see|feel (baby) foot|feet|bottom|butt|leg
      - <with_child>|pushing + foot|feet|bottom|butt|leg|hand coming|came|sticking out|first
    cord:
      words:
        - <with_child> + cord .. out|showing|coming
        - <with_child> + loop of cord
        - <with_child> + see|feel (umbilical) cord
        - prolapsed cord
      unless: [baby_coming=born]
    born: {words: [<born>], unless: [ago, last week|month, yesterday]}
  pregnancy_waters:
    yes: {words: [water|waters broke|broken], time: lately}
  pregnancy_push:
    yes: [need*|want*|has|have|urge|got to push $, <with_child> + she|i pushing]
  pregnancy_pains:
    waves: [contractions]
  pregnancy_risk:
    previa: {words: [previa], time: ever}
    multiple: [pregnant with twins|triplets, expecting|carrying|having twins|triplets]
    cerclage: {words: [cerclage], time: ever}
  belly_pregnant: &pregnant
    yes: [pregnant=yes]
  bleed_pregnant: *pregnant
  flu_pregnant: *pregnant
  seizure_pregnant:
    yes: [pregnant=yes, just_delivered=yes]

signals:
  pregnant:
    yes:
      words:
        - pregnant
        - <in_labor>
        - miscarrying
        - having miscarriage
        - <number> weeks|months along
        - trimester
        - late_pregnancy=yes
        - she|i (only|about|almost) 13-43 weeks -old|ago|postpartum|out|into|sober
        - she|i due in|next|this|any|today|tomorrow
        - she|i|<person> expecting $
        - she|i|<person> expecting twins|baby|first|second
        - carrying|expecting twins|triplets
        - positive pregnancy test
        - pregnancy test .. positive
        - full term -baby|infant
        - not due until|for|in
        - g 1-15 p 0-15
        - previa|preeclampsia|eclampsia|abruption|gestation|gravid|primip|multip
        - <number> weeks + vaginal|contractions|spotting|ob|midwife|kicking|fetal
        - baby not moving|moved|kicking|kicked + weeks|belly|inside|due
        - months gone
        - with child $
        - foot|cord|head coming out + midwife|pushing|baby
      unless: [sex=male, baby_coming=born]
      time: lately
  late_pregnancy:
    yes:
      words:
        [pregnancy_weeks=from_20, pregnancy_weeks=from_24, pregnancy_weeks=from_28, pregnancy_weeks=from_37, <in_labor>,
         third trimester, heavily|very pregnant, baby_coming=head]
      unless: [pregnancy_weeks=under_13, pregnancy_weeks=from_13, sex=male, baby_coming=born]
  just_delivered:
    yes:
      time: lately
      words:
        - <born>
        - postpartum|post_partum -depression
        - <gave_birth> .. 1-42|few|a day|days|hour|hours ago
        - <gave_birth> .. 1-6|few|a week|weeks ago
        - <gave_birth> .. yesterday|today|last_week|last_night|this_morning
        - delivered 1-42|few|a day|days|week|weeks ago + pad*|bleeding|clot*|baby|breastfeeding|stitches
        - just had baby|c_section
        - day|days|week|weeks after giving_birth|birth|delivery|having_baby|c_section
        - <gave_birth> (on|last) monday|tuesday|wednesday|thursday|friday|saturday|sunday
        - day|days|week|weeks post|out_from|since c_section|cesarean|delivery|birth|giving_birth
        - just brought baby home
        - gave birth (at) (home) .. morning|tonight|afternoon
        - <gave_birth>|delivered .. .. 1-90|an|few minutes|hour|hours ago + <gave_birth>|baby|cord|placenta
        - just had my|her|the|a baby
        - placenta|afterbirth + out|delivered|not_come|stuck|still
