# Shorthand for typed complaints. The phrases that rank the cards are under vocabulary/: see docs/ranking.md.

default_card: 32  # first when nothing matches
arrest_card: 9

# Written out in both the complaint and the phrases before they are compared.
shorthand:
  # Call-takers' abbreviations
  a fib: atrial fibrillation
  aaa: aortic aneurysm
  abd: abdominal
  abdo: abdominal
  acc: accident
  accid: accident
  acn: automatic crash notification
  afib: atrial fibrillation
  alarm co: alarm company
  alf: assisted living
  aloc: altered level of consciousness
  amb: ambulance
  ams: altered mental status
  attk: attack
  b/p: blood pressure
  bg: blood sugar
  bgl: blood sugar
  bgm: blood sugar
  bld: blood
  bp: blood pressure
  brady: bradycardia
  brth: breath
  bs: blood sugar
  bsl: blood sugar
  c/o: complains of
  c/p: chest pain
  cbg: blood sugar
  chem: chemical
  chf: congestive heart failure
  chp: highway patrol
  cna: aide
  co: carbon monoxide
  consc: conscious
  cp: chest pain
  ctx: contractions
  cva: stroke
  db: difficulty breathing
  defib: defibrillator
  desatting: oxygen dropping
  dib: difficulty breathing
  dif: difficulty
  difb: difficulty breathing
  diff: difficulty
  diffb: difficulty breathing
  dka: ketoacidosis
  dm: diabetic
  dnr: do not resuscitate
  doa: dead on arrival
  dr: doctor
  dv: domestic violence
  ecf: nursing home
  edp: psychiatric
  elec: electrical
  epi pen: epipen
  er: emergency room
  etoh: alcohol
  eval: evaluation
  fb: foreign body
  fbao: airway obstruction
  fd: fire department
  fsbs: blood sugar
  fx: fracture
  gen: general
  gi: gastrointestinal
  gib: gastrointestinal bleed
  glf: ground level fall
  gsw: gunshot wound
  h/a: headache
  h/o: history
  ha: headache
  hbp: high blood pressure
  hr: heart rate
  htn: high blood pressure
  hx: history
  icu: intensive care
  ift: interfacility transfer
  inj: injury
  intox: intoxicated
  ivc: psychiatric
  l arm: left arm
  l side: left side
  l sided: left side
  lac: laceration
  lbp: low back pain
  leo: police
  lkw: last known well
  llq: abdominal
  loc: loss of consciousness
  lpn: nurse
  lt: left
  ltc: nursing home
  luq: abdominal
  lvn: nurse
  m/c: motorcycle
  mc: motorcycle
  mca: motorcycle accident
  mcc: motorcycle accident
  md: doctor
  meds: medication
  mi: myocardial infarction
  mva: motor vehicle accident
  mvc: motor vehicle collision
  n&v: nausea and vomiting
  n/b: not breathing
  n/v: nausea and vomiting
  n/v/d: nausea and vomiting and diarrhea
  ntg: nitro
  nv: nausea and vomiting
  nvd: nausea and vomiting and diarrhea
  o2: oxygen
  ob: obstetric
  od: overdose
  odd on: overdose
  oded: overdose
  oding: overdose
  on star: onstar
  pcn: penicillin
  pd: police
  ped: pedestrian
  pers: medical alarm
  pn: pain
  pnb: pulseless and not breathing
  pos: possible
  poss: possible
  possibly: possible
  preg: pregnant
  prego: pregnant
  prob: problem
  probs: problem
  psych: psychiatric
  pt: patient
  px: pain
  r arm: right arm
  r side: right side
  r sided: right side
  req: requesting
  resp: respiratory
  respirations: breathing
  resps: breathing
  rlq: abdominal
  rn: nurse
  rt: right
  rta: traffic collision
  rtc: traffic collision
  ruq: abdominal
  rxn: reaction
  s/s: symptoms
  sats: oxygen
  satting: oxygen
  seiz: seizure
  si: suicidal
  sids: sudden infant death
  snf: skilled nursing facility
  soa: shortness of breath
  sob: shortness of breath
  spo2: oxygen
  subj: subject
  sx: symptoms
  sz: seizure
  szr: seizure
  szs: seizure
  tachy: tachycardia
  tbi: head injury
  tc: traffic collision
  temp: temperature
  thru: through
  tia: transient ischemic attack
  trach: tracheostomy
  txfr: transfer
  txp: transport
  u/r: unresponsive
  ukn: unknown
  unc: unconscious
  unco: unconscious
  uncon: unconscious
  uncons: unconscious
  unk: unknown
  unresp: unresponsive
  uti: urinary infection
  v tach: tachycardia
  vag: vaginal
  veh: vehicle
  versus: vs
  vsa: no pulse
  vtach: tachycardia
  w/o: without
  wks: weeks
  xfer: transfer
  y/o: year old
  # Words that mean the same to a dispatcher
  abdomen: abdominal
  ache: pain
  aches: pain
  aching: pain
  agony: pain
  automobile: car
  barfing: vomiting
  bath: bathtub
  belly: abdominal
  bellyache: abdominal pain
  beneath: under
  bf: boyfriend
  bitten: bit
  broke: broken
  calf: leg
  client: patient
  diabetes: diabetic
  diaphoretic: sweating
  difficult: difficulty
  dizziness: dizzy
  facial: face
  floppy: limp
  forearm: arm
  forehead: head
  gf: girlfriend
  going under: went under
  gone under: went under
  grey: gray
  gut: abdominal
  heaviness: heavy
  hubby: husband
  hurt: pain
  hurting: pain
  hurts: pain
  k9: police dog
  laying: lying
  medicine: medication
  numbness: numb
  painful: pain
  pee: urinate
  peeing: urinating
  pickup: truck
  pitbull: pit bull
  puffed up: swelling
  puffer: inhaler
  puffing up: swelling
  puffy: swelling
  puke: vomiting
  puked: vomiting
  puking: vomiting
  rattler: rattlesnake
  resident: patient
  scalp: head
  scorched: burned
  semi truck: truck
  shin: leg
  shortness: short
  sided: side
  skull: head
  somebody: someone
  sore: pain
  stomach: abdominal
  stomachache: abdominal pain
  suv: car
  sweaty: sweating
  swelled: swelling
  swelling up: swelling
  swollen: swelling
  swollen up: swelling
  tablet: pills
  tablets: pills
  thigh: leg
  threw up: vomiting
  throw up: vomiting
  throwing up: vomiting
  throws up: vomiting
  thumb: finger
  tightness: tight
  tractor trailer: truck
  trouble: difficulty
  tub: bathtub
  tummy: abdominal
  tummyache: abdominal pain
  underneath: under
  van: car
  weakness: weak
  woke: wake
  woken: wake
  # Misspellings too far off, or too short, to be guessed
  babby: baby
  bak: back
  breth: breath
  burnd: burned
  ceasure: seizure
  cheast: chest
  ded: dead
  defibulator: defibrillator
  feinted: fainted
  fel: fell
  fite: fight
  hart: heart
  himlick: heimlich
  nt: not
  past out: passed out
  phsyc: psychiatric
  physc: psychiatric
  sever: severe
  sic: sick
  stoke: stroke
  tazer: taser
  tazered: tased
  wak: wake
