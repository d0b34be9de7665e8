# How much each stem and group speaks for each card. `python -m tools.learn_words` writes this file: do not edit it.

word_weights:
  1: >
    groin 52 $belly 49 abdominal 49 crohn 48 curl 48 navel 48 upper 48 hernia 47 lower 47 hrs 46 waistband 46
    appendix 45 cyst 45 ovary 45 testicl 45 ulcer 45 cramp 44 doubl 44 greasy 44 yeah 44 bloat 43 bore 43 knot 43
    pancreatiti 43 groan 42 hi 42 period 42 unbearabl 42 waist 42 x 42 bulg 41 diverticuliti 41 epigastric 41 gnaw 41
    hunch 41 pelvi 41 straight 41 touch 41 drum 40 flare 40 ibuprofen 40 low 40 meal 40 noth 40 pizza 40 pulsat 40
    twist 40 brown 39 distend 39 ostomy 39 privat 39 sharp 39 sinc 39 wors 39 antacid 38 coliti 38 colon 38 colostomy 38
    excruciat 38 fatty 38 fierc 38 firm 38 gallbladder 38 ghost 38 guard 38 intestin 38 kill 38 menstrual 38 nausea 38
    pancrea 38 pelvic 38 pepto 38 quadrant 38 scrotum 38 six 38 spicy 38 terribl 38 um 38 usually 38 writh 38 bathmat 37
    belch 37 beltlin 37 caregiver 37 constipat 37 cruis 37 diaper 37 fetal 37 grader 37 hard 37 live 37 nauseous 37
    onc 37 operation 37 ribcag 37 tender 37 til 37 tonight 37 tough 37 undon 37 aneurysm 36 bad 36 bigger 36 burning 36
    button 36 eat 36 gastric 36 last 36 offic 36 reception 36 swear 36 vomit 36 weekend 36 winc 36 bother 35 bowel 35
    burp 35 class 35 colonoscopy 35 draw 35 drinker 35 gallston 35 goe 35 hug 35 middl 35 poker 35 press 35 problem 35
    rebound 35 stay 35 swell 35 after 34 awful 34 bent 34 big 34 burst 34 f 34 insid 34 jelly 34 knee 34 lit 34 liver 34
    may 34 never 34 night 34 scream 34 sip 34 sudden 34 tear 34 tum 34 tv 34 better 33 chicken 33 coupl 33 day 33
    ever 33 fifth 33 fifty 33 fourteen 33 fry 33 history 33 instead 33 lump 33 lunch 33 lying 33 monday 33 rib 33
    stair 33 stitch 33 surgery 33 visit 33 walk 33 yell 33 $side 32 across 32 ago 32 along 32 below 32 different 32
    grocery 32 left 32 pant 32 push 32 rip 32 sorry 32 sure 32 twice 32 watch 32 $swollen 31 again 31 as 31 breakfast 31
    comfortabl 31 dinner 31 gym 31 hundr 31 loss 31 moan 31 own 31 pop 31 pretty 31 quiet 31 same 31 supper 31
    tuesday 31 usual 31 wind 31 blanket 30 build 30 bypass 30 cry 30 dementia 30 kinda 30 part 30 rest 30 these 30
    worst 30 $sudden 29 bathroom 29 bed 29 block 29 chill 29 couch 29 egg 29 even 29 fine 29 mile 29 morn 29 pace 29
    rigid 29 severe 29 temperatur 29 ten 29 week 29 yo 29 $hot 28 $pale 28 $unsteady 28 away 28 bag 28 breastbon 28
    life 28 more 28 only 28 pale 28 stand 28 sweat 28 than 28 thought 28 tight 28 wave 28 weight 28 well 28 $machine 27
    anyth 27 bump 27 deep 27 home 27 if 27 purpl 27 store 27 b 26 blade 26 bone 26 grab 26 half 26 know 26 school 26
    then 26 under 26 any 25 belt 25 call 25 fever 25 hip 25 puls 25 roll 25 tell 25 white 25 yesterday 25 drive 24
    gray 24 here 24 step 24 told 24 wrong 24 drink 23 gas 23 way 23 whole 23 work 23 $food 22 $fuel 22 $pain 22
    $pain_somewhere 22 $pulse 22 or 22 pain 22 sick 22 truck 22 $rash 21 move 21 time 21 $blue 20 $pregnant 20 hot 20
    shoulder 20 $allergen 19 $blade 19 find 19 $medicine 18 $agonal 17 $heart 17 $saw 17 hit 17 side 17 $fumes 16
    right 16 year 16 $meal 15 someth 15 $chest 14 really 14 so 14 thi 14 around 13 start 13 through 13 hold 12 that 12
    $squeeze 11 floor 11 $floor 10 $low_back 10 when 10
  2: >
    anaphylaxi 61 allergic 57 hive 57 reaction 57 sting 56 bee 54 envenomation 53 itch 53 unrecognizabl 53 $stinger 52
    snake 52 welt 52 nest 51 peanut 51 wasp 51 ant 49 latex 49 new 49 spider 49 $rash 48 allergy 48 epi 48 insect 48
    $allergen 47 antibiotic 47 benadryl 47 blotchy 47 eav 47 epipen 47 everywher 47 shrimp 47 first 46 hornet 46
    jellyfish 46 scorpion 46 wheez 46 brand 45 dy 45 itchy 45 mound 45 rash 45 recogniz 45 sauc 45 scratch 45 spread 45
    swarm 45 throat 45 tongu 45 used 45 injector 44 waiter 44 ceftriaxon 43 cooki 43 cream 43 hoars 43 huge 43 lip 43
    nut 43 puff 43 size 43 soda 43 stingray 43 $swollen 42 glove 42 infusion 42 swell 42 bite 41 cover 41 crab 41 dip 41
    flush 41 give 41 jiggl 41 lisinopril 41 rais 41 smaller 41 swore 41 amoxicillin 40 antihistamin 40 auto 40
    balloon 40 bump 40 clear 40 close 40 garter 40 mango 40 muscl 40 must 40 pharmacist 40 splotchy 40 stinger 40
    time 40 widow 40 bactrim 39 disturb 39 eater 39 egg 39 granola 39 ingredient 39 layover 39 lotion 39 patch 39
    pecan 39 pie 39 place 39 raspy 39 salon 39 scarlet 39 scratchy 39 sesam 39 shellfish 39 tag 39 tech 39 thai 39
    tingl 39 trade 39 venom 39 voic 39 walnut 39 whip 39 butter 38 dose 38 eat 38 funny 38 garden 38 j 38 kiss 38
    lobster 38 palm 38 pb 38 pen 38 rattlesnak 38 rub 38 sausag 38 seafood 38 shingl 38 spot 38 swap 38 wheezy 38
    dyed 37 firewood 37 pictur 37 red 37 shed 37 squeaky 37 toung 37 trim 37 vet 37 weed 37 yellowjacket 37 ago 36
    attendant 36 befor 36 cashew 36 coil 36 dentist 36 els 36 eyelid 36 fang 36 fat 36 later 36 mayb 36 milk 36 nail 36
    nine 36 ok 36 okay 36 shut 36 thick 36 what 36 woodpil 36 $food 35 five 35 hike 35 jacket 35 long 35 neck 35 oliv 35
    pesto 35 possibl 35 scrambl 35 toe 35 $medicine 34 alway 34 aspirin 34 bunch 34 claw 34 cramp 34 creek 34 ct 34
    main 34 surf 34 twenty 34 wrap 34 yard 34 ankl 33 better 33 big 33 birthday 33 counselor 33 faint 33 hardly 33
    hedg 33 intensiv 33 iron 33 medication 33 min 33 mouth 33 paint 33 pill 33 rattl 33 ten 33 trail 33 waist 33 ear 32
    mow 32 nearly 32 raw 32 sound 32 strang 32 swallow 32 tight 32 today 32 twice 32 use 32 whole 32 yellow 32 $eye 31
    bright 31 camp 31 flight 31 grass 31 history 31 lighthead 31 offic 31 step 31 black 30 crazy 30 ey 30 how 30
    minut 30 mix 30 mower 30 round 30 shoe 30 sorry 30 bottom 29 clean 29 cough 29 hole 29 lab 29 pale 29 rock 29 sat 29
    seven 29 those 29 bar 28 flip 28 front 28 home 28 ladder 28 lunch 28 school 28 some 28 thought 28 too 28 x 28
    $speech 27 care 27 drool 27 hot 27 mark 27 park 27 pick 27 sweat 27 told 27 $hardly 26 $pale 26 abdominal 26 cat 26
    drive 26 fire 26 garag 26 ground 26 hair 26 hous 26 if 26 lot 26 yesterday 26 $belly 25 as 25 call 25 insid 25
    party 25 $drug 24 $everyone 24 $hot_thing 24 $overheated 24 after 24 dizzy 24 half 24 scream 24 tree 24 $hot 23
    air 23 both 23 end 23 hard 23 kinda 23 pressur 23 sick 23 thing 23 truck 23 $cant_breathe 22 month 22 or 22 roll 22
    finger 21 foot 21 himself 21 talk 21 blood 20 catch 20 last 19 vomit 19 $saw 18 left 18 under 18 $meal 17 $blood 16
    start 16 $chest 15 chest 15 someth 15 face 14 $indoors 13 $mouth 13 $swallow 13 $face 10 into 10 take 10 think 10
  3: >
    bite 53 bull 53 hors 53 raccoon 53 animal 52 dog 52 pet 51 cat 50 tear 50 hoof 49 loos 49 stray 49 cow 48 nip 48
    ram 48 tusk 48 antler 47 lion 47 puppy 47 shepherd 47 snap 47 cheek 46 circl 46 feed 46 latch 46 pastur 46 pit 46
    shark 46 zoo 46 carrier 45 farrier 45 chunk 44 gate 44 groomer 44 hog 44 mailman 44 fox 43 gore 43 leash 43 pack 43
    packag 43 punctur 43 rooster 43 rottweiler 43 sow 43 spur 43 stall 43 trash 43 alligator 42 barn 42 bat 42 bison 42
    coyot 42 flatten 42 heifer 42 owner 42 reach 42 sea 42 squirrel 42 toss 42 tourist 42 yrs 42 attack 41 bear 41
    collar 41 corral 41 german 41 growl 41 kennel 41 shred 41 snarl 41 terrier 41 thin 41 wild 41 wrist 41 biker 40
    breed 40 buck 40 chute 40 feral 40 good 40 goos 40 herd 40 jog 40 kept 40 mare 40 mountain 40 muzzl 40 paw 40 pig 40
    roadsid 40 spook 40 against 39 backyard 39 bowl 39 chew 39 controll 39 fenc 39 flesh 39 hug 39 kick 39 kitten 39
    l 39 laundry 39 pen 39 polic 39 porch 39 raby 39 thinner 39 vaccinat 39 but 38 cattl 38 charg 38 copperhead 38
    crate 38 fang 38 gravel 38 knock 38 silly 38 spaniel 38 stallion 38 swung 38 $responder 37 horn 37 several 37
    surfer 37 tom 37 tooth 37 trail 37 vet 37 claw 36 coil 36 farm 36 mailbox 36 park 36 rattlesnak 36 ridg 36 sink 36
    sixty 36 steer 36 street 36 woodpil 36 yard 36 balloon 35 bedroom 35 between 35 control 35 crawl 35 deer 35
    deliver 35 fight 35 finger 35 hole 35 lip 35 mail 35 pick 35 bark 34 cabin 34 conscious 34 crazy 34 family 34
    hood 34 laid 34 lifeguard 34 sand 34 stomp 34 tied 34 aisl 33 catch 33 flap 33 foam 33 hanging 33 hike 33 jump 33
    monkey 33 next 33 pond 33 rip 33 shovel 33 stagger 33 strang 33 walk 33 $animal 32 bend 32 boot 32 pretty 32
    scream 32 shed 32 shut 32 try 32 $caustic 31 abov 31 act 31 cleaner 31 close 31 dead 31 do 31 fly 31 load 31 new 31
    play 31 rescu 31 snake 31 thought 31 wash 31 $road 30 another 30 being 30 bleed 30 dock 30 know 30 lung 30 mark 30
    near 30 scratch 30 stabl 30 $blood 29 $self_harm 29 blood 29 bone 29 both 29 clean 29 grab 29 jaw 29 past 29 pin 29
    shoulder 29 swell 29 under 29 $swollen 28 deep 28 ear 28 long 28 mix 28 neck 28 nine 28 nose 28 onto 28 open 28
    road 28 sound 28 tree 28 $poison 27 $stinger 27 ankl 27 ground 27 piec 27 six 27 skin 27 strike 27 what 27
    $go_off 26 fine 26 five 26 foot 26 outsid 26 throw 26 work 26 $bicycle 25 cut 25 hit 25 kinda 25 round 25 step 25
    too 25 truck 25 turn 25 $everyone 24 across 24 after 24 $muddled 23 abdominal 23 ago 23 bad 23 big 23 find 23
    lock 23 $belly 22 $unsteady 22 door 22 pill 22 red 22 home 21 sick 21 $chest 20 $food 20 $shaking 20 chest 20 day 20
    talk 20 $cant_breathe 19 $eye 18 ey 18 fall 18 littl 18 $fell 17 $medicine 17 $speech 17 arm 17 leg 17 $maul 16
    by 16 hand 16 $fall 14 right 14 old 13 $public_place 12 $arm 11 face 10 still 10
  4: >
    assault 60 rape 59 domestic 57 beat 54 beaten 53 shove 52 violent 52 punch 51 strangulation 51 violenc 51 weapon 51
    agg 50 barb 50 sex 50 battery 49 kick 49 argument 48 bruis 48 fight 47 gang 47 mad 47 polic 47 bouncer 46 closet 46
    forc 46 mark 46 purs 46 removal 46 stomp 46 sucker 46 tase 46 club 45 pleas 45 strangl 45 stun 45 w 45 $responder 44
    caregiver 44 enrt 44 hall 44 wed 44 babysitter 43 beating 43 cafeteria 43 crap 43 fist 43 older 43 slam 43 throw 43
    till 43 asleep 42 atm 42 bar 42 cop 42 counter 42 curb 42 daze 42 dresser 42 park 42 rib 42 taser 42 bartender 41
    bunch 41 drag 41 foster 41 groom 41 holdup 41 refere 41 scuffl 41 siren 41 skateboard 41 slap 41 some 41 temper 41
    vic 41 afraid 40 angry 40 assailant 40 attacker 40 bully 40 but 40 cashier 40 consent 40 date 40 drug 40 exam 40
    fled 40 injury 40 intruder 40 jealous 40 lad 40 rage 40 restrain 40 rob 40 stapler 40 stole 40 store 40 threaten 40
    tied 40 until 40 wallet 40 against 39 brawl 39 bust 39 choke 39 clerk 39 drunk 39 other 39 quiet 39 skate 39
    whack 39 whisper 39 argu 38 bleed 38 cane 38 cloth 38 fry 38 hit 38 knock 38 knuckl 38 liquor 38 raspy 38 secur 38
    show 38 split 38 chip 37 did 37 hide 37 home 37 jump 37 nose 37 pillow 37 star 37 steal 37 teacher 37 voic 37
    another 36 behind 36 bloody 36 bush 36 concret 36 dure 36 eyebrow 36 grab 36 hoars 36 homeless 36 leav 36 outsid 36
    pistol 36 ra 36 touch 36 $gun 35 bathroom 35 break 35 lock 35 pan 35 place 35 remember 35 scene 35 suspect 35
    town 35 upstair 35 visit 35 who 35 alley 34 b 34 bus 34 cover 34 deck 34 game 34 here 34 lose 34 told 34 toward 34
    train 34 whip 34 yet 34 go 33 ground 33 gun 33 hurry 33 nobody 33 scratch 33 tooth 33 trail 33 twist 33
    unconscious 33 $blood 32 $self_harm 32 conscious 32 crack 32 done 32 everybody 32 field 32 gas 32 glass 32 laid 32
    scare 32 set 32 swing 32 wall 32 where 32 will 32 $fuel 31 $poison 31 black 31 bottl 31 cut 31 hear 31 left 31
    pace 31 sat 31 sens 31 shake 31 swell 31 used 31 want 31 $muddled 30 bang 30 f 30 fired 30 jaw 30 lip 30 night 30
    onto 30 peopl 30 porch 30 pregnant 30 push 30 smash 30 spit 30 walk 30 $alcohol 29 away 29 close 29 difficulty 29
    hip 29 party 29 shoe 29 shop 29 strike 29 $drug 28 befor 28 five 28 fly 28 last 28 lying 28 mouth 28 neck 28
    scream 28 shower 28 $everyone 27 belt 27 front 27 hospital 27 need 27 phone 27 shut 27 swallow 27 tabl 27 then 27
    yell 27 yesterday 27 $eye 26 $swollen 26 ambulanc 26 driver 26 ey 26 kitchen 26 light 26 tear 26 $shaking 25 hard 25
    month 25 morn 25 throat 25 across 24 attack 24 chair 24 cold 24 next 24 work 24 $fumes 23 $pregnant 23 $speech 23
    both 23 finger 23 truck 23 cry 22 door 22 red 22 ago 21 time 21 abdominal 20 vomit 20 $belly 19 $food 19 $hit 19
    blood 19 head 19 $public_place 15 car 15 face 15 into 15 $floor 13 $crash 12 $vehicle 12 someth 12 start 12 think 12
    $club 11 $sport 10 arm 10
  5: >
    sciatica 56 disc 54 flank 54 kidney 54 spasm 54 spine 53 stone 53 straighten 53 lower 48 osteoporosi 48 sneez 48
    furnitur 46 mattress 46 deadlift 45 ambulat 44 bad 44 couch 44 lumbago 44 move 44 nontraumatic 44 pink 44 tie 44
    whenever 44 bent 43 herniat 43 low 43 urinat 43 wors 43 chronic 42 dull 42 intens 41 lock 41 lumbar 41 mulch 41
    pace 41 sacrum 41 twist 41 vertebra 41 ballgam 40 butt 40 buttock 40 commod 40 crumbl 40 today 40 unreal 40
    beltlin 39 carpet 39 chiropractor 39 fusion 39 halfway 39 relaxer 39 scoliosi 39 small 39 stenosi 39 toothpast 39
    wrench 39 yesterday 39 cart 38 felt 38 manag 38 toilet 38 trunk 38 awful 37 blade 37 bottom 37 box 37 electricity 37
    flare 37 nerv 37 numb 37 tailbon 37 toward 37 unload 37 aid 36 another 36 bed 36 flat 36 garden 36 lean 36 march 36
    mat 36 middl 36 morn 36 pick 36 rubber 36 seiz 36 shoe 36 stand 36 sudden 36 towel 36 warehous 36 any 35
    comfortabl 35 fridg 35 golf 35 grab 35 lift 35 much 35 passing 35 silly 35 $shaking 34 $unsteady 34 abov 34 bend 34
    eleven 34 horribl 34 place 34 rib 34 shovel 34 stuck 34 those 34 tonight 34 use 34 week 34 dishwasher 33 or 33
    pallet 33 seventy 33 usually 33 build 32 drive 32 injury 32 kill 32 knee 32 lie 32 live 32 pinch 32 sweat 32
    swing 32 way 32 wet 32 $blade 31 $low_back 31 $sudden 31 back 31 bag 31 band 31 both 31 driveway 31 okay 31 pill 31
    play 31 rail 31 roll 31 sorry 31 stood 31 turn 31 ago 30 cry 30 hall 30 left 30 pad 30 shoulder 30 sleep 30 spit 30
    stair 30 terribl 30 wave 30 yo 30 $side 29 befor 29 dock 29 front 29 goe 29 walk 29 $saw 28 faint 28 foot 28
    himself 28 hip 28 lying 28 make 28 sink 28 $medicine 27 $pale 27 between 27 chair 27 dead 27 hanging 27 heat 27
    help 27 if 27 kitchen 27 month 27 reach 27 tear 27 weak 27 again 26 bathtub 26 day 26 did 26 fever 26 knife 26
    scream 26 watch 26 work 26 anyth 25 round 25 shock 25 stiff 25 truck 25 under 25 wrong 25 night 24 too 24 try 24
    vomit 24 $hot_day 23 go 23 last 23 nurs 23 only 23 cough 22 find 22 $clinician 21 $pain 21 $seizure 21 pain 21
    sinc 21 $current 19 so 16 leg 13 thi 13 side 12 someth 12 start 12 sit 11 year 11 $floor 10 get 10 right 10
  6: >
    respiratory 56 copd 54 difficulty 54 exacerbation 54 inhaler 54 asthma 53 short 53 oxygen 52 hypoxia 50 lung 50
    pneumonia 50 $cant_breathe 49 distress 49 failur 49 struggl 49 breathless 48 croupy 48 wheez 48 air 47 emphysema 47
    enough 47 liter 47 suction 47 tracheostomy 47 breather 46 grunt 46 nebulizer 46 puff 46 atk 45 bark 45
    concentrator 45 frighten 45 percolator 45 upright 45 wind 45 albuterol 44 crackl 44 croup 44 dusky 44 pant 44 rsv 44
    squeak 44 australia 43 bronchiti 43 empty 43 fast 43 fibrosi 43 pulmonary 43 ra 43 sound 43 congestiv 42 february 42
    finish 42 sentenc 42 skinny 42 tall 42 hard 41 lie 41 neb 41 straw 41 huff 40 noisy 40 seal 40 tripod 40 wors 40
    aid 39 bob 39 cancer 39 cerebral 39 history 39 hunch 39 hypertension 39 increas 39 nostril 39 palsy 39 rattl 39
    sat 39 wob 39 work 39 bolt 38 cough 38 fill 38 fingernail 38 scar 38 tonight 38 used 38 wildfir 38 word 38 bilat 37
    bluish 37 congest 37 edg 37 flare 37 flat 37 lasix 37 mucus 37 percent 37 phlegm 37 prop 37 properly 37 race 37
    recliner 37 smoker 37 smother 37 suck 37 suffocat 37 time 37 bipap 36 bubbly 36 cannula 36 cpap 36 every 36 hous 36
    nois 36 oximeter 36 problem 36 sudden 36 twice 36 ventilator 36 $agonal 35 $blue 35 badly 35 gasp 35 heav 35
    hurry 35 make 35 newborn 35 nine 35 rib 35 sleepover 35 spare 35 squeaky 35 steamy 35 worn 35 $sudden 34 $swollen 34
    blue 34 clip 34 crawl 34 forty 34 home 34 kettl 34 lean 34 lip 34 monitor 34 okafor 34 only 34 rattly 34
    replacement 34 runner 34 tank 34 well 34 whenever 34 $speech 33 after 33 befor 33 bother 33 five 33 forward 33
    heart 33 laundromat 33 lying 33 mask 33 nerv 33 other 33 pillow 33 pink 33 plug 33 school 33 seventy 33 steam 33
    talk 33 tight 33 toy 33 treatment 33 vent 33 whistl 33 als 32 catch 32 cave 32 christma 32 coupl 32 deep 32 fifty 32
    fluid 32 full 32 level 32 scare 32 trunk 32 tuesday 32 usual 32 ankl 31 cat 31 cold 31 cross 31 done 31 each 31
    emergency 31 friday 31 low 31 nowher 31 phone 31 positiv 31 seem 31 sheet 31 week 31 $heart 30 bed 30 chimney 30
    could 30 covid 30 drift 30 dry 30 gurgl 30 infection 30 later 30 m 30 month 30 mrs 30 ninety 30 power 30 read 30
    real 30 set 30 show 30 six 30 than 30 tired 30 turn 30 very 30 anyth 29 attack 29 brush 29 fever 29 foam 29
    monday 29 point 29 rescu 29 smoke 29 test 29 alon 28 being 28 bench 28 few 28 machin 28 more 28 onc 28 or 28 quit 28
    swell 28 too 28 try 28 twelv 28 yo 28 bad 27 day 27 dialysi 27 f 27 fight 27 finger 27 fly 27 goe 27 mile 27 nail 27
    pick 27 skip 27 sorry 27 $pit 26 act 26 alarm 26 alert 26 any 26 breath 26 coffe 26 here 26 miss 26 stair 26 top 26
    again 25 b 25 barely 25 between 25 box 25 drink 25 minut 25 nose 25 pregnant 25 skin 25 squeez 25 tingl 25
    yesterday 25 $hardly 24 across 24 bathroom 24 drool 24 gray 24 last 24 middl 24 shower 24 tabl 24 tell 24 twenty 24
    window 24 $go_off 23 $hot_thing 23 bottl 23 hear 23 morn 23 much 23 really 23 round 23 sleepy 23 thing 23 tooth 23
    tree 23 walk 23 wet 23 $chest 22 $pale 22 abdominal 22 chest 22 diabetic 22 garag 22 go 22 high 22 kinda 22 need 22
    sleep 22 way 22 $belly 21 ago 21 find 21 give 21 nurs 21 sweat 21 today 21 $fumes 20 $machine 20 $pain_somewhere 20
    knock 20 neck 20 pill 20 $clinician 19 $current 19 $diabetic 19 $pregnant 19 sinc 19 $hot 18 $side 18 $poison 17
    so 17 $medicine 16 look 13 when 13 like 12 sit 12 still 12 three 12 awak 11 get 11 pull 11 start 11 baby 10 littl 10
    room 10
  7: >
    explosion 57 greas 56 burn 55 blister 54 scald 53 fryer 52 blow 50 bonfir 50 fire 50 flame 50 pan 50 pot 50 bubbl 49
    candl 49 oil 49 skin 49 spill 49 steam 49 $hot_thing 48 lit 48 structur 48 boiling 47 bomb 47 explod 47 melt 47
    noodl 47 peel 47 propan 47 raw 47 campfir 46 coal 46 kettl 46 mug 46 oven 46 palm 46 radiator 46 sleev 46 $hot 45
    barbecu 45 burner 45 firecracker 45 fireplac 45 lighter 45 microwav 45 stove 45 tar 45 tea 45 $burner 44 acid 44
    cook 44 deg 44 hair 44 heater 44 iron 44 mortar 44 nd 44 chemical 43 coffe 43 cooker 43 crock 43 eyebrow 43 hot 43
    lap 43 mechanic 43 molten 43 nightgown 43 pasta 43 $fuel 42 aerosol 42 brush 42 eighteen 42 firework 42 grill 42
    mess 42 muffler 42 pilot 42 stumbl 42 tap 42 turkey 42 woomph 42 barefoot 41 bilat 41 birthday 41 boiler 41
    burning 41 cap 41 drain 41 dutch 41 grid 41 jar 41 leathery 41 manifold 41 overall 41 pant 41 scout 41 stamp 41
    syrup 41 whoosh 41 bacon 40 boom 40 catch 40 coat 40 diner 40 fuse 40 gas 40 onto 40 opener 40 r 40 smoke 40 soup 40
    straightener 40 battery 39 char 39 cloth 39 cool 39 ember 39 eyelash 39 faucet 39 gasolin 39 ly 39 match 39
    pocket 39 robe 39 sizzl 39 splash 39 white 39 $fumes 38 $go_off 38 fresh 38 full 38 glove 38 reek 38 shelter 38
    throw 38 tip 38 toddl 38 weep 38 beach 37 bike 37 carry 37 cover 37 flash 37 pour 37 stinging 37 vape 37 $caustic 36
    apartment 36 bang 36 cigarett 36 dirt 36 flat 36 grab 36 let 36 pile 36 shower 36 sock 36 taco 36 torch 36 burst 35
    chicken 35 cup 35 front 35 fry 35 hallway 35 knelt 35 spray 35 touch 35 whole 35 why 35 work 35 $gas_engine 34
    $poison 34 crawl 34 exhaust 34 flare 34 go 34 hose 34 laid 34 laundry 34 peopl 34 ring 34 space 34 spread 34
    stagger 34 weld 34 $swollen 33 blanket 33 both 33 brought 33 camp 33 curl 33 hous 33 lean 33 mower 33 $bicycle 32
    afternoon 32 against 32 befor 32 concret 32 counter 32 driveway 32 fill 32 furnac 32 garag 32 huge 32 knock 32
    next 32 paper 32 patch 32 shirt 32 wheel 32 wood 32 already 31 big 31 black 31 bright 31 curtain 31 door 31 elbow 31
    finger 31 hanging 31 knee 31 light 31 miss 31 ball 30 foot 30 glass 30 himself 30 reach 30 red 30 roll 30 wash 30
    wet 30 across 29 mark 29 month 29 street 29 chest 28 cord 28 eat 28 lot 28 neck 28 oxygen 28 shoe 28 split 28
    $chest 27 bad 27 bathtub 27 behind 27 fenc 27 nose 27 open 27 road 27 shake 27 slide 27 sugar 27 wors 27 $road 26
    bottl 26 outsid 26 slip 26 tight 26 window 26 $current 25 $sugar 25 pressur 25 tabl 25 try 25 $overheated 24 drop 24
    kinda 24 scream 24 stuck 24 walk 24 wall 24 $cold_day 23 $unsteady 23 cold 23 night 23 only 23 truck 23 turn 23
    $everyone 22 $fall 22 $hot_liquid 22 $shaking 22 last 22 left 22 some 22 bed 21 $saw 20 cough 20 $food 19 arm 19
    fall 19 hand 19 $fell 18 $muddled 18 put 18 face 17 leg 16 water 13 pull 12 $arm 11 were 11 into 10 went 10
  8: >
    inhalation 59 carbon 57 monoxid 57 fume 55 detector 52 leak 52 ammonia 51 powder 51 chlorin 50 generator 50 tank 50
    toxic 50 $gas_engine 49 hazmat 49 cloud 48 manur 48 odor 48 $everyone 47 exposur 47 gas 47 pesticid 47 spray 47
    strong 47 $burner 46 $fuel 46 $pit 46 alarm 46 bleach 46 haze 46 mix 46 tanker 46 woozy 46 $fumes 45 exhaust 45
    farm 45 furnac 45 hiss 45 septic 45 $caustic 44 engin 44 lungful 44 plant 44 sewer 44 smell 44 smoke 44 bucket 43
    chemical 43 everyon 43 garag 43 hack 43 heater 43 orchard 43 chemistry 42 envelop 42 everybody 42 illness 42
    lighthead 42 paint 42 rotten 42 skater 42 cough 41 crop 41 dizzy 41 family 41 forklift 41 grill 41 indoor 41
    insid 41 mate 41 pool 41 roach 41 soot 41 w 41 warn 41 $poison 40 anhydrous 40 beep 40 cherry 40 chirp 40 clean 40
    cooler 40 drum 40 dust 40 epoxy 40 evacuat 40 flue 40 full 40 mist 40 pepper 40 pts 40 solvent 40 stink 40
    stripper 40 termit 40 vapor 40 ventilat 40 apartment 39 barrel 39 bedbug 39 bomb 39 camper 39 charcoal 39
    cylinder 39 factory 39 fix 39 groggy 39 maintenanc 39 mop 39 overcom 39 pit 39 rain 39 releas 39 respirator 39
    sick 39 silo 39 spill 39 stove 39 subway 39 ventilation 39 warmth 39 basement 38 boiler 38 class 38 cleaner 38
    crew 38 duster 38 egg 38 expos 38 freezer 38 headach 38 inhal 38 kite 38 lab 38 queasy 38 $hot_thing 37 cat 37
    fire 37 fresh 37 gag 37 green 37 hatch 37 hotel 37 lime 37 load 37 nauseous 37 nitrogen 37 peopl 37 purg 37 rink 37
    valv 37 welder 37 confus 36 els 36 fog 36 kinda 36 main 36 poison 36 stay 36 storm 36 symptom 36 washer 36 after 35
    cellar 35 chimney 35 climb 35 dock 35 drool 35 early 35 hallway 35 itchy 35 manager 35 mask 35 nobody 35 operator 35
    pour 35 pump 35 staff 35 strip 35 twitch 35 using 35 wheez 35 burning 34 cabin 34 cross 34 fireplac 34 first 34
    hoars 34 kitchen 34 let 34 moan 34 open 34 pass 34 set 34 shock 34 space 34 split 34 too 34 weld 34 whole 34
    answer 33 crawl 33 outsid 33 pack 33 propan 33 several 33 sleepy 33 stream 33 thing 33 throat 33 train 33 window 33
    yellow 33 both 32 camp 32 even 32 hous 32 party 32 pot 32 shut 32 snow 32 stall 32 swim 32 tast 32 vent 32 black 31
    build 31 oven 31 place 31 upstair 31 who 31 wrong 31 $cant_breathe 30 $muddled 30 check 30 close 30 keel 30 lung 30
    motor 30 offic 30 stuff 30 truck 30 well 30 $allergen 29 b 29 fish 29 hall 29 nausea 29 okay 29 power 29 store 29
    turn 29 $go_off 28 bang 28 boat 28 cold 28 dog 28 door 28 funny 28 heat 28 pregnant 28 sinc 28 bathtub 27 bottl 27
    bus 27 drain 27 find 27 nose 27 other 27 vomit 27 as 26 collaps 26 high 26 ice 26 shower 26 time 26 toilet 26 top 26
    white 26 $collapsed 25 $hot 25 drive 25 if 25 knee 25 morn 25 second 25 short 25 six 25 sleep 25 tell 25
    unconscious 25 wall 25 $cold_day 24 $hot_day 24 $rash 24 air 24 bathroom 24 knock 24 limp 24 step 24 work 24
    behind 23 dead 23 drop 23 go 23 hard 23 pressur 23 roll 23 sweat 23 $pregnant 22 $unsteady 22 stand 22 $eye 21
    $shaking 21 chest 21 ey 21 here 21 left 21 night 21 red 21 $chest 20 $pale 20 $indoors 19 hit 19 were 19 $current 17
    breath 16 someth 16 run 15 stop 15 $animal 14 $stop 14 $woozy 14 $unconscious 13 $vehicle 13 car 13 really 13
    room 13 $pain_somewhere 12 $water 12 wake 11 going 10 into 10
  9: >
    arrest 53 pulseless 53 code 51 death 49 cpr 48 deceas 47 aed 46 arrival 46 dead 46 gasp 46 unresponsiv 46 agonal 45
    compression 45 bystander 44 oh 44 progress 44 collaps 43 god 43 peacefully 43 cardiac 42 cold 42 $collapsed 41
    blue 41 heartbeat 41 $agonal 40 $blue 40 apply 40 crib 40 die 40 echo 40 hanging 40 investigation 40 noos 40
    obvious 40 pleas 40 prog 40 unattend 40 do 39 hang 39 hospic 39 lifeless 39 or 39 pass 39 away 38 doing 38 every 38
    find 38 full 38 gurgl 38 puls 38 purpl 38 stiff 38 $pulse 37 gulp 37 ineffectiv 37 jogger 37 make 37 nois 37
    often 37 rigor 37 rink 37 slump 37 snore 37 snort 37 weird 37 body 36 chair 36 coding 36 couch 36 gray 36 hanged 36
    limp 36 nap 36 plastic 36 path 35 sure 35 unconscious 35 $facility 34 $heart 34 conscious 34 hurry 34 keel 34
    mouth 34 open 34 peaceful 34 tell 34 advis 33 anyth 33 cereal 33 color 33 court 33 defibrillator 33 expect 33
    granpa 33 help 33 if 33 month 33 oak 33 pronounc 33 quit 33 respiratory 33 second 33 set 33 shovel 33 then 33
    $self_harm 32 again 32 any 32 asthma 32 bag 32 bed 32 coroner 32 dish 32 funeral 32 garag 32 home 32 lie 32 lose 32
    minut 32 mirror 32 turn 32 after 31 ago 31 altogether 31 alvarez 31 apneic 31 attack 31 bride 31 closet 31 few 31
    goali 31 history 31 jeopardy 31 marian 31 mottl 31 racquetball 31 refere 31 shock 31 suicid 31 ten 31 these 31
    wait 31 welfar 31 work 31 ash 30 attendant 30 believ 30 bloat 30 dental 30 doll 30 english 30 fly 30 good 30
    himself 30 housekeep 30 ice 30 last 30 nurs 30 s 30 sauna 30 shed 30 sometim 30 thursday 30 treadmill 30 undersid 30
    walt 30 $chest 29 $clinician 29 age 29 ahead 29 checkout 29 chest 29 cord 29 drop 29 fish 29 forward 29 half 29
    heart 29 jaw 29 kitchen 29 knew 29 lawn 29 manag 29 need 29 podium 29 recliner 29 send 29 seventeen 29 totally 29
    well 29 $cant_breathe 28 $device 28 basement 28 basketball 28 befor 28 blind 28 danc 28 dark 28 dial 28 gate 28
    gurgly 28 manager 28 push 28 rattl 28 slap 28 sunday 28 thought 28 unknown 28 wed 28 what 28 will 28 $pale 27
    apartment 27 board 27 c 27 cancer 27 crumpl 27 driveway 27 fix 27 game 27 horribl 27 mower 27 mrs 27 neck 27
    night 27 player 27 seat 27 seizur 27 slip 27 smell 27 stare 27 tent 27 watch 27 $eye 26 as 26 bar 26 barely 26
    brought 26 church 26 ey 26 fall 26 feed 26 felt 26 flight 26 grocery 26 happen 26 hear 26 long 26 m 26 nod 26
    noth 26 possibl 26 practic 26 rag 26 ray 26 shaken 26 shift 26 staff 26 tabl 26 tea 26 $fell 25 $hardly 25 along 25
    breakfast 25 care 25 check 25 coffe 25 everyth 25 gym 25 how 25 lip 25 machin 25 morn 25 oxygen 25 pad 25 past 25
    pregnant 25 pretty 25 rope 25 sleep 25 snow 25 supper 25 wall 25 $pregnant 24 $seizure 24 big 24 blow 24 complain 24
    drag 24 food 24 lunch 24 mean 24 roll 24 six 24 stone 24 terribl 24 twenty 24 $cold_day 23 $unconscious 23
    ambulanc 23 build 23 diabetic 23 eight 23 fifteen 23 freez 23 here 23 lift 23 pump 23 reach 23 rigid 23 shower 23
    store 23 strang 23 tip 23 $fall 22 breath 22 clear 22 done 22 fast 22 five 22 grab 22 offic 22 shop 22 skip 22
    time 22 very 22 window 22 x 22 $allergen 21 $current 21 awful 21 call 21 dialysi 21 funny 21 phone 21 round 21
    scream 21 way 21 $diabetic 20 $food 20 $hot_day 20 air 20 bathroom 20 black 20 dizzy 20 ear 20 know 20 next 20
    pop 20 behind 19 doctor 19 eat 19 fine 19 give 19 sick 19 slide 19 twice 19 who 19 $cold 18 $down 18 $machine 18
    $sedated 18 $stop 18 door 18 hard 17 only 17 stand 17 stop 17 wake 17 whole 17 $saw 16 sinc 16 talk 16 $side 15
    $useless 15 $woozy 14 baby 14 day 14 think 14 week 14 $afar 13 $fit_sign 13 $speech 13 $pain_somewhere 11 start 11
    $lying 10 floor 10
  10: >
    angina 54 nitro 52 tight 50 clutch 49 breast 48 rad 48 breastbon 47 clammy 47 discomfort 47 sharp 47 squeez 47
    stent 47 substernal 47 $chest 46 aspirin 46 attack 46 chest 46 heavy 46 jaw 46 bra 45 complain 45 fist 45 rub 45
    asa 44 heartburn 44 indigestion 44 sternum 44 sweat 44 chili 43 crush 43 rest 43 probably 42 tingl 42 weight 41
    $pale 40 bypass 40 cardiac 40 heart 40 lead 40 left 40 pressur 40 tum 40 gray 39 ignor 39 min 39 o 39 short 39
    $heart 38 blade 38 burp 38 mow 38 onset 38 prior 38 ribcag 38 band 37 bucket 37 ekg 37 elephant 37 exertion 37
    radiat 37 realy 37 same 37 shoulder 37 shovel 37 usually 37 argu 36 boss 36 chop 36 cinder 36 finally 36 goe 36
    lie 36 m 36 meth 36 middl 36 nitroglycerin 36 pepperoni 36 r 36 rake 36 $side 35 apixaban 35 being 35 carry 35
    casino 35 church 35 clamp 35 coke 35 creep 35 drench 35 nausea 35 shirt 35 spray 35 treadmill 35 yes 35 area 34
    cinch 34 desk 34 diabetic 34 history 34 last 34 stair 34 taco 34 tenni 34 vise 34 x 34 behind 33 cardiologist 33
    center 33 cooperativ 33 different 33 firewood 33 grip 33 know 33 own 33 pinch 33 scare 33 tom 33 until 33
    $sugar_is_fine 32 choir 32 clinic 32 collarbon 32 doe 32 forward 32 grocery 32 meet 32 much 32 sick 32 sinc 32
    tie 32 tooth 32 across 31 ago 31 anxiety 31 between 31 color 31 deploy 31 did 31 only 31 possibl 31 pretty 31
    rang 31 smoke 31 sure 31 time 31 trash 31 under 31 $cant_breathe 30 $diabetic 30 $drug 30 better 30 bring 30 calm 30
    court 30 driver 30 eighty 30 every 30 f 30 hello 30 l 30 pacemaker 30 park 30 pod 30 seventy 30 six 30 soak 30
    supper 30 $user 29 as 29 bad 29 eight 29 eliqui 29 kinda 29 press 29 wood 29 $blade 28 $fumes 28 $medicine 28
    awful 28 big 28 block 28 die 28 gym 28 lunch 28 neck 28 numb 28 round 28 safe 28 some 28 than 28 twist 28 walk 28
    whenever 28 yo 28 both 27 bus 27 do 27 elbow 27 fight 27 new 27 normal 27 pale 27 pill 27 play 27 too 27 away 26
    call 26 climb 26 lean 26 thought 26 tongu 26 vomit 26 $belly 25 $saw 25 belt 25 doing 25 drip 25 front 25 let 25
    never 25 pour 25 rib 25 sat 25 thing 25 tonight 25 what 25 wors 25 b 24 burning 24 tabl 24 tear 24 ten 24 work 24
    $clinician 23 $device 23 again 23 drive 23 high 23 pain 23 split 23 stand 23 sugar 23 week 23 $pain 22
    $pain_somewhere 22 $sugar 22 cold 22 dead 22 fine 22 gas 22 half 22 morn 22 next 22 step 22 who 22 whole 22
    $cold_day 21 $facility 21 $fuel 21 $machine 21 abdominal 21 arm 21 give 21 or 21 bed 20 make 19 nurs 19 blood 18
    day 18 $hot 17 cough 17 $poison 16 $blood 15 year 15 sit 14 thi 14 breath 13 really 13 $squeeze 12 like 12 wake 12
    an 11 had 11 hour 11 take 11 that 11 $arm 10 $low_back 10 feel 10 going 10 say 10 when 10
  11: >
    choke 58 obstruction 56 airway 54 grape 54 gag 53 steak 52 heimlich 51 piec 51 lodg 50 thrust 50 whistl 50 crow 49
    partial 49 foreign 48 popcorn 48 sandwich 48 $food 47 bolus 47 calcium 47 carrot 47 laugh 47 marbl 47 silent 47
    windpip 47 appl 46 bead 46 candy 46 cracker 46 inhal 46 spit 46 throat 46 buffet 45 dinner 45 point 45 balloon 44
    dentur 44 jawbreaker 44 kibbl 44 lego 44 lollipop 44 nois 44 rice 44 roast 44 swallow 44 body 43 cap 43 denny 43
    dine 43 drool 43 honk 43 speak 43 suck 43 dislodg 42 food 42 hook 42 stuck 42 sweep 42 thread 42 wheezy 42
    biscuit 41 eat 41 heav 41 lunch 41 mint 41 pocket 41 quarter 41 squeak 41 tabl 41 teeth 41 upsid 41 wrong 41
    calamari 40 chew 40 coin 40 highchair 40 meat 40 mouth 40 panick 40 pork 40 purpl 40 restaurant 40 vitamin 40
    bacon 39 bone 39 bread 39 cough 39 cry 39 daycar 39 dial 39 gran 39 gurgly 39 milk 39 newborn 39 sausag 39 air 38
    chop 38 chunk 38 parkinson 38 any 37 chicken 37 gnaw 37 halfway 37 make 37 orang 37 red 37 stood 37 talk 37
    waiter 37 way 37 barely 36 big 36 bulg 36 cook 36 fish 36 kinda 36 mouthful 36 neck 36 sideway 36 struggl 36 toy 36
    $blue 35 $hardly 35 blue 35 clutch 35 fourteen 35 nose 35 pill 35 shaken 35 slap 35 tiny 35 $speech 34 bottl 34
    catch 34 grab 34 month 34 noth 34 peanut 34 properly 34 quiet 34 sound 34 thump 34 turn 34 $agonal 33 alon 33
    even 33 gurgl 33 limp 33 party 33 pot 33 stare 33 fly 32 hole 32 pen 32 show 32 $medicine 31 bang 31 done 31 hard 31
    hot 31 roll 31 squeez 31 yo 31 $allergen 30 clear 30 did 30 pound 30 tip 30 top 30 bent 29 history 29 some 29
    find 28 next 28 unconscious 28 wheez 28 $hot 27 $swollen 27 as 27 doing 27 high 27 round 27 stiff 27 too 27 every 26
    $cant_breathe 25 $meal 25 dog 25 only 25 try 25 both 24 break 24 pass 24 bite 23 stand 23 ten 23 time 22
    $collapsed 21 baby 20 vomit 19 $eye 18 $swallow 18 ey 18 $small_thing 15 can 14 gone 14 $mouth 12 breath 12 start 12
    $caught 11 back 11 old 11 put 11 $low_back 10 hold 10 littl 10
  12: >
    seizur 58 $seizure 56 convulsion 56 jerk 56 epileptic 54 fit 54 fitting 54 epilepsy 53 febril 53 activ 51 convuls 51
    postictal 51 shake 50 tumor 50 keppra 49 rigid 49 seiz 49 twitch 49 $shaking 48 dilantin 48 foam 48 status 48
    thrash 48 tongu 48 arch 47 grand 47 ictal 47 mal 47 neurologist 47 strobe 47 twitchy 47 spell 46 stiff 46 mo 45
    smack 45 aisl 44 blank 44 brain 44 min 44 aura 43 arcad 42 diastat 42 episod 42 friday 42 judder 42 peed 42
    rhythmic 42 tegretol 42 attention 41 fever 41 flicker 41 flutter 41 froth 41 groggy 41 minut 41 shopper 41
    already 40 detox 40 happen 40 magnet 40 plank 40 quit 40 stare 40 yet 40 yo 40 another 39 autistic 39 clench 39
    clock 39 depakot 39 flail 39 lamictal 39 library 39 limb 39 post 39 stiffen 39 tast 39 today 39 trembl 39 approx 38
    body 38 class 38 clonic 38 gel 38 rectal 38 roll 38 tonic 38 witness 38 befor 37 buck 37 clamp 37 eight 37
    history 37 rhythm 37 sixteen 37 turkey 37 video 37 wait 37 x 37 alon 36 blink 36 confus 36 drool 36 exit 36
    heavily 36 let 36 loud 36 miss 36 morn 36 normally 36 servic 36 turn 36 blue 35 desk 35 ey 35 flop 35 known 35
    never 35 past 35 sleep 35 tv 35 $eye 34 $muddled 34 danc 34 gurgl 34 hot 34 snore 34 spray 34 stool 34 whole 34
    young 34 bedroom 33 board 33 breakfast 33 court 33 drum 33 first 33 food 33 give 33 grunt 33 heel 33 horribl 33
    mean 33 mouth 33 nine 33 toppl 33 $agonal 32 $blue 32 cry 32 drop 32 finish 32 game 32 himself 32 last 32 nois 32
    seven 32 these 32 wet 32 as 31 bed 31 chair 31 day 31 dog 31 drink 31 flash 31 sinc 31 spit 31 temperatur 31 used 31
    where 31 $hot 30 alert 30 jaw 30 lip 30 lunch 30 oven 30 play 30 shirt 30 smell 30 straight 30 time 30 $collapsed 29
    $side 29 between 29 fish 29 five 29 furnac 29 infection 29 make 29 rescu 29 sleepy 29 thirty 29 yell 29 $fell 28
    burning 28 ground 28 medication 28 month 28 pick 28 pole 28 pregnant 28 $overheated 27 again 27 away 27 drive 27
    fall 27 pump 27 some 27 watch 27 $burner 26 bus 26 cut 26 deep 26 ear 26 light 26 lock 26 only 26 shot 26 then 26
    $hot_day 25 anyth 25 high 25 nose 25 tooth 25 $fall 24 try 24 who 24 $medicine 23 attack 23 kinda 23 next 23
    night 23 nurs 23 pressur 23 ten 23 move 22 pill 22 start 22 $allergen 21 $clinician 21 $fumes 21 $pregnant 21 ago 21
    call 21 stuck 21 $food 20 $poison 20 bleed 20 open 20 $cold 19 $heart 19 $hot_thing 19 hit 18 $stop 17 back 17
    $blood 16 $low_back 16 arm 16 floor 16 had 16 stop 16 $floor 15 were 15 $afar 14 baby 13 $mouth 12 thi 12
    $fit_sign 11 going 11 really 11 side 11 still 11 $unconscious 10 breath 10 head 10 wake 10 went 10
  13: >
    hypoglycemic 57 insulin 57 $sugar 56 glucos 56 sugar 56 $diabetic 54 diabetic 54 keton 54 meter 54 ketoacidosi 53
    shaky 53 typ 53 juic 52 glucagon 51 read 51 sensor 51 act 50 rubbish 50 thirsty 50 number 49 arrow 48 fruity 48
    larg 48 dexcom 47 emerg 47 gel 47 bracelet 46 drench 46 kit 46 low 46 orang 46 high 45 lo 45 pump 45 app 44
    confus 44 diagnos 44 fail 44 prick 44 test 44 drunk 43 humalog 43 hypo 43 meal 43 overnight 43 sweat 43 trembly 43
    urinat 43 dl 42 episod 42 gallon 42 hypoglycemia 42 instead 42 nonsens 42 oral 42 skip 42 sweet 42 very 42 coke 41
    drugstor 41 glucometer 41 gum 41 honey 41 lethargic 41 lobby 41 mean 41 pear 41 point 41 sheet 41 vacant 41 wear 41
    wring 41 $muddled 40 afford 40 beep 40 clammy 40 constantly 40 fuzzy 40 giggl 40 glassy 40 goofy 40 injection 40
    metformin 40 sleepy 40 stare 40 unit 40 weekend 40 $pale 39 alter 39 being 39 cracker 39 leaf 39 mg 39 monitor 39
    nighttim 39 sens 39 status 39 then 39 trembl 39 blood 38 fast 38 frost 38 must 38 smell 38 strip 38 thrash 38
    urgent 38 candy 37 drop 37 forty 37 known 37 mental 37 mistak 37 properly 37 wander 37 weird 37 combativ 36 deep 36
    drink 36 groan 36 jam 36 seem 36 silly 36 soak 36 soda 36 steady 36 teacher 36 vomit 36 doe 35 drowsy 35
    emergency 35 fridg 35 lunch 35 near 35 real 35 already 34 block 34 delivery 34 dinner 34 flu 34 fourteen 34 hi 34
    machin 34 shock 34 alarm 33 dry 33 give 33 past 33 pen 33 show 33 talk 33 thirty 33 what 33 $blood 32 bench 32
    check 32 day 32 drool 32 fight 32 forklift 32 gym 32 long 32 patch 32 rub 32 slur 32 spot 32 swing 32 wet 32
    answer 31 camp 31 glass 31 heavy 31 those 31 way 31 weight 31 close 30 drip 30 hall 30 here 30 himself 30 how 30
    mix 30 pill 30 shoe 30 $food 29 again 29 goe 29 know 29 much 29 nurs 29 pour 29 slow 29 twice 29 $speech 28 any 28
    anyth 28 belt 28 funny 28 pale 28 round 28 scream 28 snore 28 $drug 27 away 27 kitchen 27 push 27 thing 27
    $clinician 26 $gas_engine 26 $shaking 26 driver 26 lose 26 phone 26 too 26 $machine 25 as 25 eat 25 try 25
    unresponsiv 25 who 25 $medicine 24 cold 24 finger 24 sick 24 night 23 ten 23 $allergen 22 break 22 time 22 find 21
    red 21 bed 20 week 20 $agonal 18 take 17 $meal 14 so 14 breath 13 $unconscious 11 wake 11 $lively 10 $woozy 10
    really 10
  14: >
    drown 61 dive 54 swimmer 54 submersion 53 float 52 pier 52 pool 52 cano 51 disappear 51 diver 51 river 51 shallow 51
    lake 50 lifeguard 49 pond 49 raft 49 wave 49 bathtub 48 depth 48 near 48 scuba 48 sputter 48 swim 48 current 47
    dock 47 fisherman 47 shore 47 surfac 47 beach 46 headfirst 46 boat 45 jacket 45 joint 45 paddleboarder 45 rescu 45
    surf 45 bottom 44 buoy 44 canal 44 koi 44 longest 44 notic 44 backyard 43 distress 43 long 43 rip 43 snowmobil 43
    under 43 brought 42 downstream 42 harbor 42 haul 42 ice 42 wader 42 ascent 41 bank 41 cough 41 dam 41 how 41 jet 41
    kayak 41 ocean 41 possibl 41 quickly 41 snorkel 41 tube 41 deep 40 end 40 floaty 40 kiddi 40 lifejacket 40 miller 40
    mop 40 motel 40 rapid 40 bucket 39 duty 39 hanging 39 jetty 39 north 39 rock 39 sixty 39 surfer 39 could 38 flip 38
    halfway 38 jump 38 mayb 38 quarry 38 tide 38 wade 38 breaker 37 dusky 37 edg 37 gate 37 hotel 37 lap 37 log 37
    ski 37 slip 37 towel 37 accident 36 doing 36 sand 36 tower 36 twin 36 below 35 blue 35 branch 35 count 35 creek 35
    cry 35 hurry 35 only 35 onto 35 sleepy 35 twenty 35 $blue 34 $go_off 34 apartment 34 being 34 bridg 34 find 34
    fish 34 ninety 34 rash 34 ring 34 second 34 too 34 toppl 34 unconscious 34 very 34 $self_harm 33 fast 33 fill 33
    past 33 slide 33 suck 33 swallow 33 way 33 would 33 abov 32 cpr 32 foam 32 freez 32 part 32 turn 32 well 32 wrap 32
    barely 31 catch 31 deck 31 dizzy 31 drain 31 kinda 31 life 31 more 31 nine 31 school 31 step 31 $agonal 30
    $current 30 $hardly 30 drag 30 few 30 foot 30 help 30 miss 30 sink 30 tip 30 yell 30 yo 30 $fell 29 difficulty 29
    hot 29 numb 29 vomit 29 where 29 $fall 28 any 28 away 28 lot 28 move 28 who 28 behind 27 fall 27 soak 27 throw 27
    tingl 27 $hot 26 $water 26 after 26 gray 26 peopl 26 wall 26 $allergen 25 across 25 break 25 knock 25 phone 25
    water 25 $cold_day 24 $everyone 24 $rash 24 dog 24 door 24 lift 24 or 24 shoulder 24 six 24 mouth 23 time 23
    minut 22 left 21 sinc 21 $hot_liquid 20 $cant_breathe 19 $pale 19 hit 19 littl 18 $roadside 17 face 16 pull 16
    $cold 14 hold 14 keep 13 $lying 12 $unconscious 12 breath 12 head 12 into 12 see 12 three 12 through 12 were 12
    went 11 $sedated 10 by 10 off 10
  15: >
    lightn 58 electrical 54 panel 54 wire 54 electrician 53 electrocution 53 outlet 53 zap 53 electric 52 power 52
    cabl 51 shock 51 strike 51 touch 50 $current 49 plug 49 drill 48 fixtur 48 lamp 48 live 48 transformer 48 trimmer 48
    unplug 48 breaker 47 buzz 47 golfer 47 overhead 47 volt 47 arc 46 electrocut 46 key 46 pole 46 storm 46 jolt 45
    spark 45 dryer 44 flash 44 bolt 43 burn 43 charger 43 fix 43 lineman 43 solar 43 thunderstorm 43 toaster 43 v 43
    amp 42 cord 42 harness 42 irrigation 42 ladder 42 let 42 pylon 42 string 42 applianc 41 clipper 41 copper 41
    crane 41 extension 41 hedg 41 socket 41 substation 41 subway 41 sump 41 thunder 41 apprentic 40 cab 40 fenc 40
    fingertip 40 mark 40 microwav 40 switch 40 throw 40 tingl 40 cattl 39 conscious 39 fan 39 flood 39 fourteenth 39
    grass 39 kite 39 ninth 39 odd 39 prune 39 rake 39 server 39 steal 39 tree 39 broom 38 clip 38 electricity 38
    field 38 fuse 38 ground 38 knock 38 opener 38 stiffen 38 utility 38 wet 38 yard 38 blow 37 boom 37 climb 37 coach 37
    fern 37 pattern 37 shelter 37 shoe 37 stepladder 37 stun 37 swim 37 beach 36 current 36 disconnect 36 dure 36
    flat 36 fork 36 go 36 soccer 36 strip 36 track 36 black 35 chang 35 corner 35 daze 35 hit 35 lawn 35 operator 35
    own 35 paper 35 practic 35 servic 35 stool 35 backward 34 besid 34 ceil 34 green 34 mower 34 phone 34 pipe 34
    poke 34 pump 34 bucket 33 felt 33 move 33 next 33 pacemaker 33 rail 33 roofer 33 second 33 smoke 33 strang 33
    weird 33 wind 33 basement 32 big 32 cloth 32 crack 32 cut 32 dock 32 heater 32 injury 32 light 32 load 32 machin 32
    peopl 32 pond 32 porch 32 rigid 32 scream 32 stuck 32 wash 32 white 32 bite 31 deck 31 good 31 meter 31 pretty 31
    race 31 roof 31 shake 31 $saw 30 $shaking 30 bang 30 finger 30 hair 30 hole 30 pop 30 sat 30 $everyone 29 grab 29
    lying 29 mouth 29 numb 29 pick 29 ring 29 shed 29 thought 29 window 29 belt 28 cry 28 fall 28 lean 28 under 28
    $fell 27 door 27 end 27 everyth 27 slump 27 walk 27 bathtub 26 ear 26 garag 26 hanging 26 lift 26 lip 26 try 26
    unconscious 26 who 26 work 26 yell 26 $device 25 across 25 hear 25 heart 25 lock 25 step 25 wall 25 blue 24 truck 24
    $fall 23 $fumes 23 $heart 23 $machine 23 bad 23 both 23 line 23 $blue 22 $burner 22 pass 22 find 21 hot 21
    $collapsed 20 $hot_thing 20 $muddled 20 ago 20 $agonal 19 $hot 18 $spike 16 chest 16 $chest 15 hand 15 were 15
    $crash 13 $hit 13 $public_place 12 awak 12 by 12 $height 11 arm 11 put 11 still 11 through 11 $floor 10 hold 10
  16: >
    bunge 53 splash 53 glue 51 weld 51 metal 50 pencil 50 poke 50 racket 50 blurry 49 foreign 49 rins 49 contact 48
    eyelid 48 lash 48 ocular 48 stream 48 $eye 47 cloudy 47 ey 47 eyeball 47 floater 47 hook 47 speck 47 stinging 47
    bleach 46 champagn 46 chemical 46 cork 46 curtain 46 jab 46 paintball 46 sword 46 $caustic 45 blink 45 cleaner 45
    part 45 sand 45 sight 45 spark 45 branch 44 cement 44 flick 44 glu 44 perfum 44 rust 44 super 44 superglu 44
    together 44 body 43 dot 43 grind 43 seal 43 socket 43 acid 42 cataract 42 flash 42 gritty 42 halo 42 lid 42
    racquetball 42 rainbow 42 splinter 42 tan 42 thorn 42 $poison 41 arc 41 bloodshot 41 cornea 41 dart 41 glass 41
    iri 41 len 41 nerf 41 pupil 41 sliver 41 squint 41 tee 41 badminton 40 color 40 fold 40 goggl 40 lath 40 laundry 40
    prune 40 shape 40 squar 40 stick 40 trauma 40 vision 40 chip 39 dust 39 eyewash 39 hell 39 itself 39 lime 39
    problem 39 r 39 scratch 39 shave 39 squirt 39 basketball 38 burning 38 firework 38 fork 38 later 38 nail 38 open 38
    oven 38 school 38 surgery 38 weed 38 whack 38 claw 37 drop 37 pod 37 using 37 $unsteady 36 bulg 36 dark 36 fish 36
    fly 36 jelly 36 mistak 36 shut 36 sink 36 tenni 36 toy 36 trimmer 36 $fumes 35 both 35 brake 35 brush 35 golf 35
    hose 35 left 35 tile 35 tuesday 35 wheel 35 whip 35 battery 34 bright 34 chlorin 34 crazy 34 dig 34 hammer 34
    injury 34 red 34 black 33 blind 33 everyth 33 flush 33 pool 33 scream 33 seventy 33 team 33 elbow 32 light 32
    march 32 squeez 32 stuff 32 twelv 32 wire 32 $current 31 ball 31 clear 31 full 31 hit 31 rock 31 suddenly 31 cut 30
    drain 30 drip 30 ear 30 leak 30 play 30 spray 30 straight 30 terribl 30 yesterday 30 any 29 cat 29 cord 29 did 29
    let 29 mayb 29 pour 29 shop 29 shower 29 sting 29 under 29 $hot 28 $saw 28 catch 28 fire 28 funny 28 jump 28 mix 28
    sleep 28 throw 28 very 28 $allergen 27 $blade 27 $burner 27 $hot_thing 27 $overheated 27 bleed 27 doing 27 lose 27
    piec 27 shot 27 tear 27 wet 27 white 27 $blood 26 behind 26 only 26 work 26 $drug 25 $sudden 25 blood 25 round 25
    stand 25 swell 25 $machine 24 $self_harm 24 go 24 sick 24 stuck 24 ten 24 $rash 23 or 23 some 23 bed 22 $side 21
    $swollen 21 $food 20 $muddled 19 $spike 19 $mouth 18 right 17 see 17 pain 13 $hot_liquid 12 $pain 12 $water 12
  17: >
    assist 54 trip 51 oob 49 fall 48 rug 48 slip 48 tumbl 48 $fell 47 walker 47 ft 46 hip 46 bunk 45 ladder 45 land 45
    monkey 45 stair 45 $fall 44 balanc 44 elderly 44 invalid 44 public 44 step 44 level 43 lift 43 patio 43 slide 43
    unwitness 43 wheelchair 43 chang 42 footing 42 gutter 42 mechanical 42 onto 42 roof 42 stepladder 42 tangl 42
    backward 41 climb 41 curb 41 dear 41 eliqui 41 height 41 sail 41 toppl 41 bar 40 foot 40 joist 40 mech 40 porch 40
    screen 40 shower 40 tile 40 wrist 40 basement 39 bulb 39 edg 39 hardwood 39 kitchen 39 roofer 39 scaffold 39
    tailbon 39 wedg 39 crack 38 eas 38 sofa 38 steadily 38 attic 37 bathtub 37 concret 37 construction 37 deer 37
    ground 37 heel 37 painter 37 rail 37 stumbl 37 toilet 37 top 37 where 37 wriggl 37 bottom 36 chair 36 clatter 36
    fifteen 36 flight 36 hiker 36 ice 36 leash 36 lino 36 lose 36 rollator 36 stadium 36 story 36 strap 36 thinner 36
    tree 36 bank 35 bed 35 commod 35 decoration 35 deformity 35 frame 35 header 35 hunter 35 icy 35 miss 35 pavement 35
    slick 35 stool 35 tabl 35 bang 34 between 34 cart 34 elbow 34 flower 34 knee 34 laundry 34 overlook 34 playground 34
    shorten 34 sweater 34 warfarin 34 ankl 33 cane 33 cellar 33 christma 33 coupl 33 curtain 33 driveway 33 find 33
    foreman 33 knot 33 mat 33 might 33 shoulder 33 sock 33 $unsteady 32 aid 32 break 32 bumper 32 chin 32 complain 32
    cuss 32 enough 32 five 32 help 32 hose 32 laceration 32 need 32 night 32 path 32 shift 32 sill 32 stand 32 tip 32
    alert 31 away 31 bathroom 31 bump 31 cut 31 dementia 31 dishwasher 31 door 31 funny 31 headfirst 31 last 31 mail 31
    parkinson 31 pick 31 quick 31 rib 31 trim 31 wall 31 wet 31 again 30 aisl 30 balcony 30 besid 30 branch 30
    company 30 cry 30 eight 30 eighteen 30 escalator 30 f 30 fridg 30 give 30 goos 30 hear 30 hello 30 himself 30
    load 30 pradaxa 30 question 30 scrape 30 shopper 30 sidewalk 30 store 30 suppos 30 swell 30 daze 29 end 29 first 29
    garden 29 grocery 29 gush 29 hallway 29 here 29 l 29 lump 29 lying 29 muddl 29 roll 29 sinc 29 staff 29 strong 29
    tube 29 window 29 answer 28 bedroom 28 blanket 28 bush 28 collarbon 28 dock 28 done 28 eighty 28 hit 28 injury 28
    next 28 older 28 outsid 28 second 28 six 28 subscriber 28 supper 28 way 28 breathless 27 clean 27 dark 27 deck 27
    eyebrow 27 firework 27 fourth 27 good 27 kinda 27 pendant 27 radiator 27 shop 27 thirty 27 trail 27 twelv 27 wipe 27
    $swollen 26 another 26 church 26 coffe 26 couch 26 fine 26 fly 26 glass 26 hanging 26 parking 26 pop 26 rock 26
    sat 26 street 26 swing 26 turn 26 twenty 26 upstair 26 whole 26 $caustic 25 $rash 25 against 25 ask 25 bad 25
    battery 25 block 25 cat 25 dog 25 egg 25 freez 25 hair 25 hall 25 high 25 move 25 other 25 oxygen 25 press 25
    would 25 $machine 24 $poison 24 black 24 cpr 24 drag 24 drain 24 garag 24 much 24 okay 24 point 24 same 24 twice 24
    bleed 23 jump 23 lot 23 medical 23 normal 23 reach 23 thing 23 told 23 anyth 22 catch 22 dizzy 22 fire 22 hard 22
    light 22 peopl 22 push 22 scream 22 skin 22 soak 22 talk 22 tear 22 tell 22 under 22 $blood 21 $floor 21 across 21
    big 21 cold 21 phone 21 split 21 today 21 too 21 $everyone 20 $hot_thing 20 $muddled 20 drop 20 floor 20 knock 20
    shut 20 smoke 20 wrong 20 $cold_day 19 $road 19 $self_harm 19 $speech 19 both 19 month 19 time 19 $collapsed 18
    left 18 $height 17 $side 17 blood 17 head 17 heart 17 vomit 17 week 17 $allergen 16 $cant_breathe 16 ago 16
    $heart 15 about 14 $animal 13 $fumes 13 $leg 12 awak 12 $cold 11 $low_back 11 $public_place 11 arm 11 baby 11 off 11
    went 11 $pain 10 leg 10 pain 10 take 10
  18: >
    headach 55 templ 53 worst 53 severe 51 cluster 50 pound 50 throb 49 thunderclap 49 imitrex 48 never 48 life 46
    explod 45 light 45 split 45 blind 44 vise 44 zigzag 44 base 43 injection 43 killer 43 terribly 43 brain 42
    sensitiv 42 sparkl 42 strain 42 aneurysm 40 dark 40 excedrin 40 poker 40 pressur 40 rock 40 shunt 40 sinus 40
    speech 40 sumatriptan 40 terribl 40 x 40 day 39 kill 39 screen 39 sick 39 whisper 39 aura 38 behind 38 burst 38
    felt 38 most 38 noon 38 tylenol 38 wastebasket 38 different 37 ever 37 grab 37 sunday 37 will 37 worry 37 alway 36
    doe 36 driven 36 much 36 pace 36 twenty 36 bat 35 nowher 35 usually 35 whenever 35 $sudden 34 abov 34 chew 34
    horribl 34 neck 34 nois 34 warfarin 34 anyth 33 being 33 bend 33 clear 33 complain 33 done 33 even 33 noth 33 onc 33
    scream 33 straight 33 weight 32 $eye 31 awful 31 bad 31 cloth 31 ey 31 or 31 pop 31 sinc 31 sudden 31 vomit 31
    cry 30 fine 30 history 30 shower 30 those 30 wors 30 bang 29 bent 29 did 29 ear 29 lying 29 nausea 29 normal 29
    sleepy 29 tingl 29 twice 29 everyth 28 high 28 numb 28 oxygen 28 six 28 sound 28 stiff 28 then 28 want 28 work 28
    $medicine 27 ago 27 blood 27 head 27 medication 27 $speech 26 half 26 hard 26 pill 26 toilet 26 whole 26 lift 25
    second 25 wall 25 wet 25 $allergen 24 $unsteady 24 home 24 last 24 stand 24 time 24 weak 24 hot 23 open 23 $blood 22
    week 22 $side 21 minut 21 $hot 20 hit 20 talk 20 $pain_somewhere 19 $pain 18 pain 17 $woozy 16 like 14 so 13 had 12
    see 12 someth 12 thi 12 hour 11 look 10
  19: >
    fibrillation 57 atrial 56 irregular 56 palpitation 56 rate 56 $device 55 defibrillator 54 pacemaker 54 aicd 53
    implant 53 race 53 cuff 52 s 52 $pulse 51 cardiac 51 puls 51 rvr 51 devic 50 flow 50 lvad 50 flop 49 flutter 49
    gap 49 heart 49 icd 49 swimmy 49 tachycardia 49 bradycardia 48 malfunction 48 skip 48 svt 48 $heart 47 fired 47
    heartbeat 47 paus 47 thump 47 bearing 46 cardiologist 46 energy 46 slow 46 beep 45 bird 45 june 45 pound 45
    gallop 44 rhythm 44 somersault 44 watch 44 $go_off 43 blous 43 count 43 rapid 43 tone 43 dozen 42 error 42 fast 42
    flecainid 42 jackhammer 42 monitor 42 nineteen 42 suppos 42 thready 42 tired 42 worm 42 wpw 42 amiodaron 41 bpm 41
    digoxin 41 diltiazem 41 exactly 41 hummingbird 41 lighthead 41 shock 41 thud 41 valv 41 yelp 41 ablation 40
    cardioversion 40 fitbit 40 holter 40 metoprolol 40 odd 40 spring 40 uneven 40 here 39 hiccup 39 knit 39 mile 39
    mud 39 problem 39 study 39 wade 39 beating 38 done 38 felt 38 flip 38 jolt 38 ok 38 straw 38 thing 38 go 37 fish 36
    shave 36 try 36 twice 36 xarelto 36 alarm 35 company 35 doing 35 each 35 emergency 35 hammer 35 never 35 place 35
    strong 35 supper 35 ten 35 then 35 tv 35 eighteen 34 kick 34 lid 34 onc 34 only 34 show 34 till 34 again 33
    breathless 33 failur 33 low 33 machin 33 minut 33 scare 33 shower 33 these 33 dizzy 32 drink 32 due 32 fire 32
    flash 32 ice 32 kinda 32 offic 32 quiet 32 those 32 time 32 $shaking 31 awful 31 bag 31 beat 31 box 31 call 31
    goe 31 make 31 miss 31 pale 31 shirt 31 wash 31 x 31 $clinician 30 chang 30 faint 30 history 30 move 30 okay 30
    pump 30 $chest 29 anyth 29 befor 29 chest 29 f 29 long 29 told 29 chair 28 jump 28 light 28 throat 28 very 28
    $allergen 27 ambulanc 27 knock 27 talk 27 word 27 $speech 26 big 26 toilet 26 phone 25 $machine 24 $self_harm 24
    bad 24 home 24 nurs 24 pill 24 red 24 $agonal 23 $cold_day 23 $hot_thing 23 $medicine 23 cough 22 $pale 21 last 21
    sinc 21 $cant_breathe 19 day 19 really 17 feel 15 keep 15 sit 15 can 13 going 13 awak 12 that 12 three 12 like 11
    $pain_somewhere 10
  20: >
    hypothermia 58 overheat 58 exposur 57 heat 57 $hot_day 55 $in_the_heat 55 sun 54 exhaustion 53 frostbit 53
    $cold_day 52 beet 51 environmental 51 shiver 51 freez 50 $overheated 49 snow 49 blizzard 48 degre 48 dry 48
    runner 48 mow 47 boot 46 flush 46 homeless 46 hundr 46 january 46 mumbl 46 relat 46 sauna 46 sled 46 sleet 46
    asphalt 45 brutal 45 conditioner 45 cramp 45 picker 45 sens 45 wander 45 band 44 cold 44 mile 44 afternoon 43
    attic 43 illness 43 ninety 43 overnight 43 strand 43 toe 43 warm 43 below 42 core 42 fair 42 field 42 greenhous 42
    practic 42 roast 42 ruck 42 soldier 42 tent 42 walmart 42 wax 42 white 42 ac 41 alzheimer 41 chairlift 41 costum 41
    drowsy 41 festival 41 freezer 41 hot 41 march 41 mascot 41 outsid 41 red 41 stroke 41 thermostat 41 waxy 41
    $hardly 40 bake 40 chatter 40 desert 40 humid 40 ice 40 marathon 40 marathoner 40 pajama 40 scorch 40 shut 40
    snowdrift 40 summer 40 swelter 40 tire 40 warehous 40 wet 40 winter 40 $muddled 39 bale 39 bright 39 leagu 39
    saturday 39 spot 39 trailer 39 umpir 39 uniform 39 walk 39 whimper 39 wood 39 wool 39 babbl 38 bib 38 cloth 38
    coat 38 condition 38 dehydrat 38 fan 38 find 38 forgot 38 frost 38 furnac 38 gatorad 38 limp 38 mall 38 muddl 38
    night 38 shade 38 ski 38 $hot 37 air 37 barely 37 carrier 37 confus 37 dawn 37 dizzy 37 park 37 sixteen 37 skin 37
    sleep 37 sleepy 37 soak 37 candl 36 combativ 36 hard 36 hardly 36 hunt 36 numb 36 parad 36 player 36 possibl 36
    puddl 36 roof 36 roofer 36 after 35 collaps 35 crew 35 die 35 drunk 35 hay 35 home 35 lawn 35 mail 35 must 35
    noon 35 rout 35 stack 35 sweat 35 towel 35 window 35 apartment 34 blanket 34 boiling 34 cheek 34 creek 34
    emergency 34 glove 34 hike 34 nonsens 34 paper 34 stumbl 34 weak 34 $rash 33 blister 33 camp 33 doorway 33 finger 33
    talk 33 very 33 work 33 as 32 day 32 garden 32 grass 32 here 32 lock 32 power 32 river 32 seat 32 shop 32 sick 32
    six 32 stagger 32 temperatur 32 trail 32 vomit 32 wind 32 $collapsed 31 $pale 31 answer 31 church 31 ditch 31
    eleven 31 game 31 oh 31 patch 31 pour 31 shake 31 block 30 eight 30 fish 30 god 30 ladder 30 pale 30 race 30 who 30
    $speech 29 chang 29 ear 29 foot 29 quit 29 slow 29 slur 29 twenty 29 yard 29 b 28 bathtub 28 blue 28 fenc 28
    insid 28 lying 28 sinc 28 $burner 27 black 27 burning 27 faint 27 funny 27 pick 27 bone 26 bus 26 five 26 hous 26
    step 26 $blue 25 $shaking 25 behind 25 gray 25 lift 25 morn 25 stand 25 touch 25 want 25 bottl 24 break 24 dog 24
    drop 24 go 24 pass 24 ten 24 $fell 23 fall 23 left 23 lip 23 stuck 23 $agonal 22 $allergen 22 $cold 22 $fall 22
    $unsteady 22 headach 22 make 22 peopl 22 $road 21 $food 18 hour 18 $stop 17 stop 17 car 16 $public_place 15
    $sport 15 $indoors 14 really 14 so 13 $chilled 12 $exertion 12 $hot_liquid 12 $pain 12 $lively 11 $vehicle 11
    $water 10 been 10 through 10 water 10
  21: >
    laceration 60 hemorrhag 57 nosebleed 56 uncontroll 54 gastrointestinal 53 hematuria 53 rectal 53 slice 53 vein 53
    fistula 52 clot 51 bleed 50 jean 50 spurt 50 chainsaw 49 dialysi 49 vaginal 49 $saw_tool 48 nick 48 towel 48
    warfarin 48 xarelto 48 bandag 47 mandolin 47 mouthful 47 puddl 47 tonsil 47 varicos 47 $blood 46 bagel 46 blood 46
    bloody 46 fill 46 graft 46 hemophiliac 46 ooz 46 shunt 46 squirt 46 tissu 46 coumadin 45 cutter 45 deep 45 drip 45
    flap 45 pour 45 soak 45 bowlful 44 dark 44 gape 44 incision 44 liver 44 murder 44 nostril 44 shave 44 sticky 44
    thinner 44 wastebasket 44 weaker 44 nose 43 port 43 scab 43 stitch 43 colonoscopy 42 gash 42 hysterectomy 42
    knife 42 lid 42 lot 42 open 42 passing 42 toilet 42 wide 42 artery 41 biopsy 41 bowl 41 box 41 cut 41 drinker 41
    each 41 eliqui 41 gauz 41 glass 41 grinder 41 poop 41 red 41 stool 41 tourniquet 41 $saw 40 avocado 40 hemophilia 40
    maroon 40 pad 40 pinch 40 plavix 40 rectum 40 sheet 40 spit 40 stapl 40 stuff 40 tarry 40 wine 40 $blade 39
    bright 39 fat 39 knelt 39 knuckl 39 scrape 39 shirt 39 site 39 spoonful 39 across 38 coffe 38 dress 38 heavily 38
    pradaxa 38 section 38 storm 38 strap 38 vomit 38 where 38 bring 37 catheter 37 controll 37 far 37 half 37 palm 37
    period 37 rat 37 shoot 37 accidental 36 bread 36 c 36 corner 36 cup 36 forty 36 gush 36 kept 36 lake 36 metal 36
    peel 36 pig 36 quit 36 scene 36 tied 36 utility 36 window 36 everyth 35 hernia 35 rag 35 steady 35 tile 35 wrist 35
    bag 34 belt 34 break 34 bump 34 burst 34 cath 34 counter 34 cpr 34 end 34 finger 34 ground 34 pump 34 punch 34
    socket 34 tooth 34 $alcohol 33 big 33 black 33 breakfast 33 eighty 33 hose 33 laid 33 m 33 more 33 morn 33
    pressur 33 pretty 33 razor 33 white 33 another 32 bottom 32 dizzy 32 door 32 full 32 kinda 32 know 32 sat 32 spot 32
    those 32 twenty 32 urin 32 whole 32 yo 32 $caustic 31 $overheated 31 already 31 bathroom 31 heavy 31 if 31
    problem 31 saw 31 tea 31 wash 31 yesterday 31 $food 30 blade 30 cough 30 let 30 poison 30 sink 30 then 30 wound 30
    $poison 29 bone 29 few 29 kitchen 29 leak 29 pick 29 split 29 spray 29 thing 29 today 29 twice 29 as 28 bottl 28
    catch 28 day 28 eight 28 every 28 gray 28 jump 28 lip 28 minut 28 never 28 piec 28 skin 28 slow 28 time 28 $rash 27
    ago 27 ankl 27 did 27 doing 27 ear 27 faint 27 five 27 step 27 swallow 27 tabl 27 $swollen 26 bite 26 ice 26 kick 26
    knock 26 slip 26 throat 26 try 26 weak 26 $pale 25 both 25 go 25 round 25 sinc 25 six 25 ten 25 $self_harm 24
    drink 24 drive 24 last 24 mouth 24 need 24 swell 24 $machine 23 roll 23 some 23 week 23 bad 22 bed 22 pill 22
    $current 20 heart 20 through 19 $fumes 18 $heart 18 $afar 17 $medicine 17 arm 17 hand 16 hour 16 leg 16 $fall 15
    $spike 14 can 12 $arm 11 look 11 put 11 run 11 start 11 $hot_liquid 10 $hurt 10 $meal 10 $public_place 10 back 10
    had 10 head 10 into 10
  22: >
    elevator 57 trap 55 trench 55 rescu 54 conveyor 53 machinery 53 bin 52 tractor 52 $machine 51 $pit 51 auger 51
    bury 51 cave 51 entrapment 51 roller 51 baler 50 dig 50 grain 50 industrial 50 pin 50 technical 50 confin 48 free 48
    jack 48 ravin 48 shaft 48 wedg 48 stuck 47 armpit 46 banister 46 cardboard 46 corn 46 creak 46 silo 46 hill 45
    lath 45 ledg 45 pipe 45 skier 45 between 44 budg 44 dirt 44 dough 44 mason 44 mixer 44 panicky 44 pto 44 well 44
    brick 43 cistern 43 container 43 crust 43 digger 43 donation 43 drain 43 drywall 43 forklift 43 miguel 43 pancak 43
    plant 43 rack 43 shift 43 sleev 43 snowblower 43 collaps 42 dune 42 lockout 42 pallet 42 under 42 accident 41
    bale 41 bank 41 catch 41 cell 41 climber 41 demolition 41 escalator 41 general 41 hay 41 machin 41 mud 41 print 41
    recycl 41 sink 41 slab 41 space 41 stack 41 tenth 41 tide 41 $gas_engine 40 bean 40 bleacher 40 canyon 40 cliff 40
    debri 40 insid 40 manhol 40 press 40 rubbl 40 steel 40 conscious 39 gear 39 layer 39 somewher 39 tower 39 tunnel 39
    wall 39 chimney 38 dangl 38 hat 38 hire 38 holler 38 lift 38 operator 38 pine 38 radiator 38 sewer 38 switch 38
    tip 38 beam 37 build 37 flap 37 fold 37 hike 37 hole 37 jam 37 job 37 platform 37 reach 37 recliner 37 site 37
    washer 37 boot 36 ceil 36 eighty 36 plate 36 roof 36 wrap 36 $collapsed 35 abov 35 hair 35 let 35 mower 35 ride 35
    safe 35 waist 35 cover 34 deck 34 garag 34 glove 34 load 34 oil 34 part 34 shed 34 shut 34 way 34 cloth 33 ditch 33
    engin 33 flip 33 hear 33 parking 33 rope 33 squeez 33 storm 33 trail 33 barn 32 bottom 32 crush 32 dock 32
    driveway 32 elbow 32 lock 32 loos 32 peopl 32 pit 32 roll 32 set 32 shoe 32 slide 32 talk 32 against 31 flat 31
    give 31 gym 31 party 31 rest 31 tank 31 truck 31 yard 31 climb 30 fall 30 go 30 grab 30 hip 30 kill 30 shop 30
    tree 30 $fell 29 bathtub 29 chang 29 gun 29 lying 29 snow 29 top 29 $fall 28 $speech 28 diabetic 28 driver 28
    foot 28 ground 28 pool 28 stair 28 stand 28 swallow 28 work 28 yell 28 belt 27 window 27 $chest 26 $gun 26 $saw 26
    across 26 chest 26 everyth 26 turn 26 $diabetic 25 $poison 25 door 25 six 25 $everyone 24 air 24 break 24 cry 24
    hit 24 try 24 drop 23 finger 23 neck 23 $burner 22 $cold_day 22 $hot_thing 22 bad 22 bed 22 both 22 call 22 need 21
    $current 19 arm 18 leg 17 $caught 16 $heavy 14 car 14 littl 14 can 13 $height 11 $indoors 11 $vehicle 11 still 11
    were 11 $floor 10 $missile 10 hand 10 into 10 stop 10
  23: >
    overdos 57 ingestion 55 narcan 54 poison 54 $opioid 53 alcohol 53 $alcohol 52 $drug 51 polypharm 51 accidental 50
    fentanyl 50 intoxicat 50 bottl 49 gummy 49 heroin 49 influenc 49 needl 48 nod 48 $user 47 antifreez 47 drink 47
    drug 47 intentional 47 medication 47 mushroom 47 pill 47 tylenol 47 vodka 47 abus 46 accidentally 46 berry 46
    edibl 46 handful 46 mistak 46 substanc 46 swallow 46 $medicine 45 intoxication 45 vape 45 vitamin 45 xanax 45
    baggi 44 mind 44 morphin 44 organizer 44 pledg 44 pupil 44 some 44 violently 44 cabinet 43 drunk 43 kind 43 perc 43
    snort 43 swig 43 $poison 42 dishwasher 42 empty 42 foil 42 grind 42 magnet 42 meth 42 most 42 oleander 42 pod 42
    siphon 42 stuff 42 $hardly 41 advil 41 eat 41 fuel 41 liquid 41 mine 41 paracetamol 41 powder 41 synthetic 41
    teaspoon 41 those 41 tiki 41 zombi 41 bait 40 barely 40 browny 40 bunch 40 chew 40 dying 40 freshener 40 give 40
    handl 40 mcdonald 40 monday 40 remot 40 sud 40 terrify 40 zoloft 40 bought 39 chug 39 dopey 39 drowsy 39 much 39
    patch 39 saucer 39 sleep 39 slowly 39 worth 39 antidepressant 38 battery 38 browni 38 childproof 38 cigarett 38
    dealer 38 duster 38 juic 38 label 38 milligram 38 molly 38 note 38 oxycodon 38 rat 38 rave 38 refill 38 syring 38
    torch 38 addict 37 besid 37 concert 37 dose 37 doubl 37 inject 37 many 37 reaction 37 relaps 37 slow 37 snore 37
    sober 37 too 37 wobbly 37 alley 36 bathroom 36 did 36 fake 36 forgot 36 goodby 36 huff 36 leav 36 marijuana 36
    mayb 36 mg 36 mouthful 36 thirty 36 thought 36 tooth 36 whole 36 wine 36 bag 35 blue 35 bush 35 festival 35 fridg 35
    hardly 35 lighter 35 lithium 35 mostly 35 purs 35 stairwell 35 tiny 35 user 35 vomit 35 washer 35 windshield 35
    worry 35 $agonal 34 agonal 34 breakup 34 fluid 34 instead 34 miss 34 own 34 party 34 real 34 restroom 34 sleepy 34
    slump 34 smoke 34 spoon 34 st 34 text 34 treatment 34 way 34 $blue 33 $unsteady 33 acid 33 ago 33 burning 33 cap 33
    chang 33 cup 33 far 33 gatorad 33 noon 33 paint 33 pharmacy 33 soda 33 stand 33 straw 33 suspect 33 twelv 33
    $caustic 32 boiling 32 control 32 count 32 fifteen 32 find 32 foam 32 forty 32 groggy 32 high 32 lip 32 loud 32
    pick 32 plug 32 rehab 32 sent 32 suck 32 twitch 32 unresponsiv 32 use 32 very 32 what 32 $fuel 31 dinner 31 how 31
    iron 31 lap 31 name 31 other 31 pipe 31 polic 31 pot 31 sorry 31 tuesday 31 want 31 $everyone 30 $overheated 30
    already 30 bleach 30 body 30 gray 30 heart 30 ill 30 laundry 30 m 30 possibl 30 round 30 sideway 30 thinner 30
    wash 30 who 30 $fumes 29 $responder 29 box 29 glass 29 hammer 29 school 29 sens 29 slap 29 used 29 would 29
    $heart 28 $muddled 28 both 28 cleaner 28 cry 28 drop 28 felt 28 fight 28 jaw 28 mix 28 pressur 28 sink 28 told 28
    wood 28 $hot 27 belt 27 clean 27 everyth 27 five 27 make 27 purpl 27 shed 27 stair 27 top 27 twice 27 under 27
    close 26 day 26 die 26 doing 26 f 26 gas 26 lot 26 thing 26 wave 26 $collapsed 25 again 25 air 25 behind 25 hard 25
    hit 25 middl 25 nurs 25 okay 25 open 25 white 25 word 25 $hot_thing 24 blood 24 dog 24 kinda 24 night 24 shot 24
    $clinician 23 half 23 lying 23 next 23 $pale 22 $swallow 22 after 22 bite 22 cold 22 month 22 or 22 pass 22 sick 22
    $facility 21 bed 21 ey 21 mouth 21 take 21 $blood 20 $eye 20 cough 20 sinc 20 $current 19 $shaking 19 awak 19
    were 19 call 18 $speech 16 breath 16 $meal 15 $unconscious 15 someth 14 baby 13 three 13 wake 13 $club 12
    $sedated 12 hour 12 really 12 think 12 into 10
  24: >
    obstetric 60 labor 59 miscarriag 58 childbirth 56 contraction 56 apart 55 $pregnant 54 birth 54 deliver 54
    maternity 53 pregnancy 53 due 52 p 51 pregnant 51 midwif 50 imminent 49 push 49 week 49 placenta 48 postpartum 48
    third 48 cervix 47 cord 47 pad 47 tighten 47 uber 47 born 46 twin 46 bedroom 45 eleven 45 g 45 activ 44 constant 44
    cramp 44 early 44 fluid 44 gush 44 delivery 43 month 43 squat 43 april 42 break 42 green 42 hemorrhag 42 miscarry 42
    restroom 42 sparkly 42 top 42 trimester 42 doula 41 seat 41 afterbirth 40 attach 40 bathroom 40 bearing 40 clot 40
    crown 40 dilat 40 first 40 loop 40 minut 40 newborn 40 nine 40 passing 40 prematur 40 ultrasound 40 every 39 poop 39
    soak 39 eight 38 english 38 scream 38 section 38 seem 38 yo 38 bleed 37 friday 37 limp 37 c 36 dishwasher 36
    fourth 36 grunt 36 hanging 36 leak 36 next 36 only 36 stitch 36 tissu 36 twelv 36 $blood 35 along 35 do 35
    emergency 35 everywher 35 golf 35 hospital 35 min 35 much 35 noon 35 shoulder 35 toilet 35 wipe 35 worry 35
    $current 34 ago 34 bright 34 chang 34 each 34 give 34 hair 34 march 34 pink 34 possibl 34 seven 34 five 33 home 33
    kitchen 33 second 33 these 33 vision 33 want 33 ball 32 blood 32 bump 32 cry 32 driver 32 rock 32 stood 32
    another 31 big 31 other 31 pop 31 pressur 31 swell 31 ten 31 terribl 31 wash 31 wave 31 what 31 yesterday 31
    already 30 awful 30 bad 30 day 30 drag 30 okay 30 pound 30 some 30 abdominal 29 lose 29 drive 28 faint 28 left 28
    need 28 six 28 $belly 27 $overheated 27 $swollen 27 between 27 lot 27 nois 27 pass 27 sinc 27 $rash 26 $side 26
    baby 26 blue 26 dizzy 26 foot 26 here 26 kick 26 $poison 25 across 25 both 25 go 25 hard 25 nurs 25 stuck 25
    $everyone 24 headach 24 last 24 make 24 morn 24 shake 24 too 24 water 24 $blue 23 $clinician 23 red 23 $agonal 20
    call 20 $hot_liquid 19 $shaking 19 head 19 $water 18 can 17 see 17 $pain 16 someth 16 floor 14 pain 14 $floor 13
    am 12 four 12 car 11 $roadside 10 $useless 10 about 10 leg 10 think 10
  25: >
    psychiatric 60 suicidal 59 hallucinat 55 plan 55 suicid 54 behavioral 53 mental 53 anxiety 52 anymor 52 behavior 52
    bipolar 52 depress 52 panic 52 paranoid 52 aliv 51 crisi 51 jumper 51 wish 51 $self_harm 50 evaluation 50 veteran 50
    breakdown 49 harm 49 threaten 49 convinc 48 flashback 48 himself 48 ideation 48 ptsd 48 razor 48 b 47 goodby 47
    attempt 46 barricad 46 calm 46 meltdown 46 rope 46 autistic 45 bridg 45 counselor 45 health 45 letter 45 note 45
    text 45 voic 45 bug 44 scary 44 schizophrenia 44 hysterical 43 kill 43 livestream 43 rail 43 shotgun 43 tonight 43
    try 43 wrote 43 emerg 42 hang 42 medication 42 preach 42 sky 42 tool 42 young 42 abnormal 41 better 41 combativ 41
    do 41 haldol 41 job 41 knive 41 lay 41 lithium 41 prophet 41 save 41 spent 41 told 41 wall 41 wifi 41 would 41
    agitat 40 believ 40 cut 40 schizophrenic 40 session 40 sharpener 40 sorry 40 total 40 traffic 40 $blade 39 angel 39
    demon 39 devil 39 die 39 divorc 39 fifteen 39 government 39 hotlin 39 laugh 39 nake 39 psychiatrist 39 railroad 39
    rant 39 should 39 shout 39 solv 39 spy 39 tape 39 therapist 39 will 39 write 39 yard 39 $gun 38 alter 38 belt 38
    burden 38 cooperativ 38 deck 38 delusion 38 den 38 everyon 38 gun 38 history 38 hopeless 38 impostor 38 manic 38
    overpass 38 panick 38 peopl 38 smash 38 want 38 who 38 window 38 worthless 38 yell 38 affair 37 balcony 37 broom 37
    camera 37 chosen 37 crazy 37 hanged 37 jump 37 lock 37 parking 37 somewher 37 strangl 37 why 37 address 36 attack 36
    barn 36 breakup 36 climb 36 everyth 36 fifth 36 furnitur 36 hide 36 lap 36 replac 36 scream 36 staff 36 talk 36
    thing 36 $saw 35 $speech 35 away 35 born 35 done 35 foil 35 god 35 hose 35 loud 35 post 35 quarry 35 school 35
    shoot 35 streak 35 closet 34 crawl 34 dig 34 hous 34 key 34 leav 34 ledg 34 never 34 send 34 tied 34 track 34 use 34
    $medicine 33 cry 33 dementia 33 emergency 33 food 33 knife 33 messag 33 rock 33 safe 33 top 33 toward 33 tv 33
    vent 33 wrist 33 yet 33 $stinger 32 alon 32 anyth 32 dead 32 driven 32 garag 32 hammer 32 happen 32 hear 32 m 32
    need 32 night 32 pace 32 punch 32 rip 32 river 32 scare 32 strang 32 $road 31 basement 31 bat 31 befor 31 bunch 31
    call 31 lose 31 store 31 swing 31 tabl 31 bang 30 blade 30 close 30 day 30 if 30 life 30 loos 30 mark 30 or 30
    order 30 roof 30 scratch 30 slow 30 walk 30 wrong 30 yo 30 dog 29 door 29 give 29 go 29 hole 29 live 29 middl 29
    pill 29 shoe 29 street 29 these 29 ask 28 being 28 doing 28 hair 28 help 28 here 28 skin 28 tear 28 thought 28
    tingl 28 very 28 where 28 $muddled 27 after 27 again 27 any 27 know 27 offic 27 park 27 tell 27 terribl 27 end 26
    hospital 26 pump 26 week 26 bathroom 25 drive 25 eat 25 gas 25 short 25 shot 25 sleep 25 stand 25 throw 25 today 25
    $everyone 24 $fuel 24 bite 24 break 24 drink 24 five 24 lift 24 $cant_breathe 23 bad 23 kinda 23 left 23 round 23
    shake 23 some 22 $food 21 find 21 make 21 under 21 neck 20 sinc 20 cough 19 hit 19 $agonal 18 $shaking 18 $fumes 17
    think 17 $spike 14 really 14 stop 14 $stop 13 going 13 sit 13 $public_place 12 say 12 that 12 $afar 11 $indoors 10
    $pain 10 about 10 car 10 hour 10
  26: >
    diarrhea 53 ill 53 general 52 flu 51 symptom 51 chemo 50 weak 50 chill 49 fever 49 infection 49 nausea 49
    temperatur 49 urinary 49 achy 48 catheter 48 dehydration 48 spin 48 urin 48 appetit 47 alter 46 gout 46 miserabl 46
    feverish 45 sepsi 45 sickl 45 unspecify 45 bladder 44 bug 44 poorly 44 pressur 44 sick 44 thrive 44 unwell 44
    dizzy 43 lethargic 43 more 43 than 43 tired 43 yellow 43 apnea 42 bloodwork 42 cancer 42 decreas 42 downhill 42
    high 42 lupus 42 pus 42 refill 42 shiver 42 yesterday 42 complication 41 foul 41 kitten 41 op 41 problem 41 today 41
    urinat 41 cirrhosi 40 crisi 40 day 40 doctor 40 foggy 40 food 40 fussy 40 hiccup 40 night 40 potassium 40 rotten 40
    stuffy 40 sunday 40 uncomfortabl 40 covid 39 diaper 39 frail 39 jelly 39 otherwis 39 sinc 39 sunken 39 vomit 39
    abnormal 38 abscess 38 afebril 38 cath 38 confus 38 flight 38 midnight 38 potato 38 prostat 38 salad 38 sandpaper 38
    usual 38 visit 38 vital 38 antibiotic 37 bead 37 blood 37 bowel 37 dementia 37 even 37 low 37 medication 37
    session 37 swell 37 tomato 37 weep 37 wipe 37 $muddled 36 arthriti 36 declin 36 ear 36 elderly 36 f 36 inner 36
    lousy 36 potluck 36 status 36 streak 36 tooth 36 virus 36 $clinician 35 $overheated 35 any 35 anywher 35 biopsy 35
    call 35 cranky 35 d 35 dehydrat 35 dialysi 35 failur 35 feed 35 hip 35 intak 35 march 35 motrin 35 ok 35 party 35
    po 35 poor 35 smell 35 sodium 35 stiff 35 tomorrow 35 too 35 turn 35 x 35 allergy 34 as 34 bad 34 cell 34
    constipat 34 drain 34 go 34 goe 34 hot 34 mattress 34 mental 34 muddl 34 operation 34 post 34 ride 34 sleep 34
    tube 34 tuesday 34 $hot 33 $stinger 33 anyth 33 awful 33 befor 33 dress 33 heel 33 heroin 33 horribl 33 hospital 33
    incision 33 knee 33 medical 33 nose 33 ooz 33 possibl 33 purpl 33 shingl 33 wobbly 33 baselin 32 bed 32 both 32
    burning 32 different 32 drink 32 energy 32 everyth 32 hello 32 if 32 joint 32 know 32 last 32 mix 32 or 32 pillow 32
    shake 32 week 32 will 32 $blood 31 $sugar_is_fine 31 $swollen 31 act 31 alert 31 ceil 31 count 31 cream 31 finger 31
    morn 31 phone 31 stand 31 toilet 31 very 31 walk 31 $medicine 30 bathroom 30 boat 30 die 30 end 30 every 30
    exhaust 30 hundr 30 itchy 30 offic 30 quiet 30 quit 30 replac 30 ring 30 stuff 30 till 30 warm 30 wash 30 block 29
    chair 29 cuff 29 funny 29 monday 29 nurs 29 rash 29 round 29 same 29 sheet 29 spot 29 strong 29 whenever 29 $food 28
    $hot_day 28 $unsteady 28 fine 28 foot 28 kill 28 miss 28 okay 28 push 28 red 28 shoe 28 terribl 28 these 28 time 28
    toe 28 way 28 who 28 whole 28 $facility 27 $opioid 27 assist 27 did 27 eat 27 lab 27 live 27 month 27 much 27
    normal 27 point 27 ten 27 third 27 $rash 26 $shaking 26 bone 26 check 26 neck 26 wound 26 $pulse 25 ago 25
    difficulty 25 eight 25 open 25 twice 25 $allergen 24 $blue 24 $drug 24 dark 24 fight 24 pale 24 sleepy 24 told 24
    $eye 23 ankl 23 emergency 23 ey 23 gray 23 kinda 23 tonight 23 big 22 diabetic 22 five 22 lift 22 sugar 22 throat 22
    want 22 $agonal 21 $belly 21 $everyone 21 $pale 21 $sugar 21 lying 21 mouth 21 need 21 pill 21 roll 21 bite 20
    cough 20 door 20 home 20 $diabetic 19 some 19 abdominal 17 leg 17 $pain 16 $fumes 15 pain 15 $useless 14 room 14
    three 14 put 13 really 13 so 13 keep 12 $leg 11 $woozy 11 feel 11 had 11
  27: >
    stab 60 gunshot 58 wound 58 shot 57 rifl 54 shooter 54 impalement 53 $gun 52 shoot 52 gun 51 impal 51 knife 51
    holster 50 penetrat 50 rebar 50 scissor 50 stake 50 bullet 49 nail 49 $blade 48 pistol 48 slash 48 stick 48 hunt 47
    inflict 47 mistook 47 spear 47 vic 47 punctur 46 birdshot 45 fired 45 object 45 pitchfork 45 platform 45
    screwdriver 45 clean 44 handl 44 javelin 44 pellet 44 $saw 43 activ 43 arrow 43 bb 43 suspect 43 $go_off 42 drive 42
    form 42 frame 42 hole 42 machet 42 market 42 trauma 42 caliber 41 embed 41 enter 41 entry 41 handgun 41 fenc 40
    grove 40 homemad 40 mall 40 outsid 40 shank 40 alley 39 chin 39 hear 39 heavily 39 idiot 39 rod 39 shirt 39 spike 39
    supply 39 trigger 39 blade 38 boot 38 club 38 cut 38 cutter 38 deer 38 discharg 38 dure 38 exit 38 hack 38 peopl 38
    store 38 tent 38 camp 37 custody 37 everybody 37 fight 37 himself 37 many 37 neck 37 pop 37 space 37 stuck 37
    collarbon 36 here 36 kitchen 36 rang 36 seat 36 shotgun 36 site 36 track 36 unload 36 abdominal 35 bang 35 corner 35
    garden 35 hide 35 job 35 shoulder 35 warehous 35 bleed 34 board 34 driveway 34 firework 34 hit 34 l 34 piec 34
    porch 34 slip 34 somewher 34 steak 34 swing 34 $belly 33 behind 33 closet 33 counter 33 foot 33 iron 33 land 33
    parking 33 part 33 play 33 poke 33 seventy 33 show 33 street 33 block 32 doubl 32 everywher 32 load 32 own 32
    past 32 point 32 shop 32 $blood 31 bar 31 blood 31 boat 31 box 31 party 31 saw 31 some 31 wood 31 $everyone 30
    clear 30 fall 30 fire 30 how 30 jump 30 lying 30 round 30 sat 30 shed 30 train 30 $fell 29 chest 29 climb 29 five 29
    knee 29 onto 29 polic 29 thought 29 who 29 yard 29 $chest 28 $saw_tool 28 wall 28 $fall 27 $responder 27 find 27
    kick 27 nois 27 then 27 wet 27 $hot_thing 26 $self_harm 26 $spike 26 under 26 move 25 pump 25 $road 24 lock 24
    make 24 open 24 $food 21 through 21 finger 20 leg 18 into 17 $afar 15 $club 14 pull 14 put 14 still 14
    $pain_somewhere 13 $public_place 13 hold 13 side 13 were 13 $low_back 12 back 12 $hit 11 $leg 11 awak 10 car 10
    gone 10 take 10
  28: >
    stroke 59 droop 56 slur 55 speech 54 smile 53 suddenly 53 gibberish 52 word 52 aphasia 51 known 50 $side 49
    $sudden 49 ischemic 49 sag 49 fork 48 name 48 spoon 48 sudden 48 garbl 47 jumbl 47 mush 47 deficit 46 lopsid 46
    thick 46 transient 46 half 45 numb 45 positiv 45 slurry 45 crook 44 drag 44 left 44 meet 44 possibl 44
    $sugar_is_fine 43 clumsy 43 dribbl 43 grip 43 properly 43 vision 43 $speech 42 cup 42 hemiparesi 42 middl 42
    mumbl 42 spch 42 $unsteady 41 ask 41 dangl 41 fine 41 lean 41 sound 41 straight 41 symptom 41 upset 41 balanc 40
    coffe 40 drool 40 drop 40 lift 40 nonsens 40 normal 40 scrambl 40 speak 40 talk 40 weak 40 another 39 drift 39
    last 39 mouth 39 nap 39 pastor 39 pen 39 quarter 39 read 39 sermon 39 shade 39 slack 39 understand 39 wrong 39
    anyth 38 dentist 38 doubl 38 harold 38 letter 38 slide 38 ten 38 ago 37 heavy 37 phone 37 plate 37 rang 37 sight 37
    tongu 37 dead 36 drunk 36 lunch 36 marbl 36 r 36 stare 36 thing 36 whole 36 coumadin 35 everyth 35 l 35 mailbox 35
    mostly 35 move 35 paper 35 sentenc 35 tell 35 text 35 uneven 35 walk 35 limp 34 mean 34 minut 34 sign 34 stagger 34
    tea 34 teacher 34 using 34 $muddled 33 attack 33 breakfast 33 corner 33 dryer 33 fast 33 or 33 spill 33 use 33
    alert 32 button 32 chair 32 cheek 32 lose 32 m 32 min 32 onc 32 only 32 strang 32 town 32 warfarin 32 bump 31
    call 31 clear 31 make 31 shirt 31 sugar 31 terribl 31 test 31 thought 31 tip 31 try 31 $sugar 30 doing 30 stand 30
    twenty 30 boat 29 check 29 couch 29 know 29 new 29 sens 29 f 28 funny 28 pick 28 second 28 sleep 28 $swollen 27
    fish 27 hair 27 what 27 black 26 confus 26 dizzy 26 hanging 26 history 26 nois 26 sick 26 side 26 too 26 want 26
    diabetic 25 did 25 lip 25 pass 25 tabl 25 work 25 $eye 24 $fell 24 $rash 24 eat 24 ey 24 fall 24 headach 24 night 24
    right 24 arm 23 truck 23 $diabetic 22 $fall 22 bed 22 face 22 find 22 foot 22 dog 21 look 21 $allergen 20 vomit 20
    $current 18 $useless 18 hand 18 under 18 start 17 keep 14 $mouth 13 gone 13 leg 13 $arm 12 $face 12 see 12
    $hot_liquid 11 one 11 wake 11 hour 10
  29: >
    motorcycl 54 pedestrian 54 accident 53 motor 53 vs 53 $bicycle 52 bike 52 collision 50 rollover 50 vehicl 50
    wreck 50 bicycl 49 rear 49 rider 49 road 49 traffic 49 $vehicle_crash 48 t 48 $road 47 cross 47 cyclist 47 ditch 47
    helmet 47 pi 47 interstat 46 scooter 46 truck 46 crosswalk 45 curv 45 lane 45 pole 45 revers 45 swerv 45 auto 44
    driven 44 freeway 44 intersection 44 median 44 ramp 44 seatbelt 44 wheeler 44 atv 43 driver 43 eastbound 43 flip 43
    pileup 43 strike 43 bender 42 bus 42 fender 42 front 42 guardrail 42 hit 42 minor 42 tree 42 windshield 42 brake 41
    bypass 41 eject 41 fog 41 highway 41 kroger 41 pharmacy 41 pin 41 stroller 41 train 41 airbag 40 barrier 40 bone 40
    canal 40 end 40 knock 40 lot 40 rout 40 sign 40 singl 40 backed 39 crash 39 elk 39 light 39 mess 39 minivan 39
    plane 39 taxi 39 v 39 deer 38 field 38 harley 38 hood 38 injury 38 junction 38 marina 38 spin 38 tow 38 wheel 38
    bridg 37 dairy 37 each 37 entrapment 37 flood 37 garbag 37 mirror 37 other 37 parking 37 plow 37 school 37 seven 37
    smash 37 upsid 37 bean 36 dashboard 36 further 36 handlebar 36 semi 36 small 36 them 36 clip 35 femur 35 hous 35
    log 35 marker 35 motorcyclist 35 mph 35 neck 35 northbound 35 nowher 35 oncom 35 roadway 35 skid 35 southbound 35
    speed 35 throw 35 westbound 35 $go_off 34 bumper 34 delivery 34 dirt 34 dump 34 fifth 34 horn 34 mill 34 ninth 34
    outsid 34 plate 34 roll 34 stall 34 behind 33 boat 33 build 33 creek 33 fenc 33 hedg 33 main 33 oak 33 pts 33
    shaken 33 street 33 bend 32 block 32 county 32 float 32 lady 32 roof 32 several 32 steer 32 belt 31 check 31 fly 31
    insid 31 instead 31 occupant 31 pastur 31 pregnant 31 rail 31 after 30 ball 30 board 30 deploy 30 drive 30
    driveway 30 elderly 30 laid 30 lawn 30 load 30 peopl 30 pond 30 seat 30 smoke 30 utility 30 wrap 30 both 29 bump 29
    complain 29 crack 29 cry 29 dead 29 drag 29 eleven 29 everywher 29 flame 29 gas 29 ice 29 mall 29 moan 29 oh 29
    open 29 sens 29 unknown 29 $food 28 $fuel 28 cleaner 28 conscious 28 door 28 dry 28 fractur 28 older 28 patch 28
    shoulder 28 across 27 bad 27 blow 27 car 27 center 27 few 27 fine 27 glass 27 god 27 huge 27 thirty 27 under 27
    $everyone 26 break 26 ground 26 mile 26 month 26 okay 26 smell 26 top 26 $fumes 25 $vehicle 25 bent 25 lose 25
    more 25 $pregnant 24 bang 24 bleed 24 lying 24 middl 24 sink 24 wire 24 would 24 yard 24 $rash 23 $sudden 23 fast 23
    morn 23 slide 23 ten 23 turn 23 walk 23 yell 23 $chest 22 b 22 chest 22 go 22 hard 22 nose 22 round 22 stiff 22
    stuck 22 watch 22 window 22 $crash 21 $public_place 21 headach 21 knee 21 park 21 $caustic 20 cut 20 garag 20
    kinda 20 $allergen 19 $blood 19 hear 19 into 19 $muddled 18 foot 18 need 18 $poison 17 $heavy 16 $hit 16 $hot 16
    $hot_thing 16 $swollen 16 abdominal 16 $belly 15 $current 15 run 15 side 15 stop 14 $stop 13 by 13 pain 13
    $missile 12 $pain 12 $roadside 12 $spike 12 head 11 through 11 $low_back 10 back 10 leg 10
  30: >
    fractur 58 dislocat 54 injury 54 wrestl 53 injur 52 tackl 52 trampolin 52 trauma 52 football 51 tailgat 51 ankl 50
    kneecap 50 sledg 50 traumatic 50 amputation 49 blunt 49 disloc 49 sideway 49 soccer 49 sport 49 ball 48
    dislocation 48 crush 47 deform 47 finger 47 slam 47 pop 46 saw 46 bent 45 coach 45 crook 45 handspr 45 knee 45
    softball 45 blender 44 collarbon 44 dumbbell 44 lump 44 object 44 pallet 44 shoulder 44 snap 44 swung 44 toe 44
    baseball 43 break 43 daze 43 grapefruit 43 land 43 player 43 shelf 43 size 43 splitter 43 squash 43 $saw_tool 42
    bat 42 clash 42 extra 42 game 42 limb 42 met 42 pitch 42 pitcher 42 rugby 42 safe 42 weight 42 winch 42 angl 41
    beam 41 bend 41 danc 41 door 41 flat 41 foot 41 gym 41 header 41 huge 41 jitsu 41 jiu 41 kneed 41 lacross 41
    rebound 41 sprain 41 star 41 tip 41 cinder 40 concussion 40 crack 40 elbow 40 hockey 40 play 40 serv 40 shouldnt 40
    skateboard 40 smash 40 splint 40 hanging 39 hat 39 hood 39 log 39 possibl 39 question 39 remember 39 them 39
    wrench 39 wrong 39 cast 38 drop 38 golf 38 jack 38 reach 38 scaffold 38 shut 38 strip 38 tooth 38 tv 38 wobbly 38
    wood 38 cabinet 37 edg 37 end 37 post 37 seventeen 37 ski 37 again 36 backward 36 board 36 fourteen 36 heel 36
    jam 36 s 36 split 36 templ 36 tenni 36 wipe 36 baggi 35 basketball 35 bone 35 boot 35 bruis 35 cabl 35 catch 35
    did 35 free 35 hoars 35 mower 35 rag 35 rib 35 ring 35 tabl 35 trail 35 whip 35 wrist 35 $saw 34 abov 34 dive 34
    mess 34 practic 34 purpl 34 rope 34 ask 33 bar 33 drive 33 egg 33 hammer 33 hit 33 mouth 33 move 33 neck 33 pipe 33
    round 33 same 33 strike 33 swing 33 team 33 trap 33 twist 33 walk 33 way 33 work 33 bag 32 block 32 box 32 check 32
    court 32 cut 32 helmet 32 miss 32 nail 32 new 32 roll 32 socket 32 stick 32 wrap 32 $swollen 31 $unsteady 31 blow 31
    boat 31 fenc 31 flip 31 hole 31 stood 31 $machine 30 fly 30 funny 30 hip 30 iron 30 jaw 30 jump 30 shop 30 stand 30
    stove 30 where 30 field 29 hear 29 kill 29 nose 29 pale 29 top 29 yo 29 $sport 28 between 28 kick 28 open 28 piec 28
    garag 27 lose 27 low 27 second 27 slide 27 sound 27 step 27 gun 26 limp 26 onto 26 sick 26 throat 26 tight 26
    under 26 $blue 25 $current 25 $muddled 25 $self_harm 25 across 25 big 25 hard 25 himself 25 ice 25 $food 24 $gun 24
    swell 24 twice 24 $agonal 22 $allergen 22 bed 22 $fall 21 vomit 21 $burner 20 $fell 20 fall 20 $pale 19 abdominal 19
    $belly 18 $chest 18 $hot_thing 18 arm 18 chest 18 head 17 hand 16 $arm 15 $hit 15 $leg 15 leg 14 look 14 $crash 12
    $limb 12 $spike 12 take 12 $missile 11 were 11 by 10 off 10 side 10
  31: >
    syncope 59 consciousness 55 faint 55 syncopal 53 vasovagal 52 loss 51 nearly 51 normally 51 almost 50 pew 50
    unconscious 50 pass 49 stood 49 swoon 49 unresponsiv 49 episod 48 regular 48 respond 48 black 47 pale 47
    graduation 46 near 46 choir 45 church 45 few 45 semi 45 draw 44 fine 44 keel 44 knew 44 $collapsed 43 activity 43
    needl 43 normal 43 round 43 second 43 brief 42 collaps 42 evening 42 guardsman 42 slump 42 warm 42 world 42
    decreas 41 hairdresser 41 limp 41 rag 41 rubber 41 sack 41 snore 41 woozy 41 bingo 40 carpet 40 caus 40 ceremony 40
    concert 40 lighthead 40 moment 40 nap 40 nice 40 nicely 40 okay 40 parad 40 pinch 40 shaken 40 sing 40 stir 40
    train 40 tunnel 40 twice 40 yr 40 bridesmaid 39 checkout 39 color 39 depot 39 evenly 39 vow 39 white 39 altar 38
    chair 38 doll 38 drift 38 embarrass 38 fuzzy 38 o 38 ring 38 sheet 38 thirty 38 blank 37 conscious 37 crumpl 37
    everyth 37 hallway 37 mayb 37 quick 37 stitch 37 tattoo 37 why 37 $pale 36 again 36 bring 36 chin 36 dark 36 f 36
    pharmacy 36 recliner 36 remember 36 shower 36 toilet 36 catch 35 goe 35 gray 35 next 35 puls 35 server 35 sip 35
    slide 35 stand 35 tabl 35 today 35 blood 34 bus 34 counter 34 doe 34 ear 34 how 34 laid 34 passing 34 scare 34
    toppl 34 vision 34 against 33 asleep 33 bathroom 33 brush 33 drop 33 dure 33 find 33 flutter 33 happen 33 minut 33
    morn 33 post 33 steady 33 then 33 thing 33 third 33 thump 33 ask 32 ceil 32 wall 32 yell 32 $pulse 31 dinner 31
    give 31 seat 31 talk 31 anyth 30 close 30 front 30 good 30 kitchen 30 make 30 roll 30 time 30 urinat 30 bump 29
    edg 29 hair 29 hard 29 saw 29 unknown 29 very 29 watch 29 work 29 $blood 28 $eye 28 after 28 cold 28 couch 28 ey 28
    hot 28 $fall 27 $speech 27 $unconscious 27 felt 27 know 27 lower 27 shop 27 $saw_tool 26 funny 26 lose 26 only 26
    sleep 26 want 26 what 26 x 26 $heart 25 as 25 peopl 25 too 25 $fell 24 $hot 24 breath 24 call 24 cough 24 did 24
    dizzy 24 hear 24 move 24 night 24 sound 24 ten 24 turn 24 wet 24 $rash 23 cry 23 every 23 gas 23 knee 23 last 23
    light 23 lock 23 open 23 sweat 23 $fuel 22 bed 22 foot 22 try 22 awak 21 $down 20 hit 20 lying 20 wake 20 fall 19
    under 19 $saw 18 $woozy 18 $fumes 16 $sedated 16 line 16 $fit_sign 15 $lively 15 $lying 14 keep 13 around 12 went 12
    $floor 10 so 10
  32: >
    medical 58 activation 55 unknown 55 ambulanc 53 lifelin 53 slumper 53 hangup 52 pendant 52 alarm 51 button 51
    help 51 welfar 51 callback 50 party 50 doorway 49 quick 49 sidewalk 49 ems 48 residenc 48 tvs 48 contact 47
    disconnect 47 alway 46 bench 46 check 46 could 46 problem 46 upstair 46 info 45 nobody 45 ohio 45 subscriber 45
    track 45 what 45 asleep 44 crowd 44 groan 44 hang 44 hear 44 if 44 which 44 ambulancia 43 blind 43 call 43
    dumpster 43 favor 43 languag 43 lying 43 por 43 relay 43 sos 43 yell 43 alon 42 build 42 bus 42 door 42 newspaper 42
    opposit 42 security 42 shout 42 stairwell 42 street 42 third 42 wrong 42 adt 41 answer 41 background 41 brown 41
    downstair 41 keyholder 41 lockbox 41 passerby 41 pictur 41 state 41 television 41 tray 41 video 41 wheel 41
    activat 40 address 40 camera 40 condition 40 grass 40 idea 40 intercom 40 pair 40 pile 40 tell 40 alert 39 clerk 39
    emergency 39 lock 39 mailman 39 motel 39 mrs 39 park 39 position 39 rang 39 same 39 slump 39 stick 39 drive 38
    guardian 38 laundromat 38 mill 38 next 38 past 38 pleas 38 press 38 railroad 38 shelter 38 thud 38 watch 38 why 38
    $road 37 across 37 balcony 37 blanket 37 company 37 elm 37 insid 37 key 37 monitor 37 offic 37 or 37 reach 37
    steer 37 text 37 wheelchair 37 worry 37 alley 36 bark 36 bush 36 curtain 36 difficulty 36 elderly 36 english 36
    homeless 36 hous 36 know 36 leav 36 lot 36 mail 36 need 36 noon 36 paper 36 servic 36 thump 36 told 36 well 36
    being 35 fourth 35 friday 35 parking 35 phone 35 ramp 35 sent 35 tower 35 yet 35 ground 34 level 34 meal 34 moan 34
    move 34 report 34 signal 34 speak 34 typ 34 behind 33 ceil 33 driver 33 hedg 33 here 33 lane 33 life 33 light 33
    near 33 passing 33 spot 33 sure 33 twelv 33 drop 32 medication 32 morn 32 porch 32 sat 32 day 31 eight 31 pick 31
    road 31 saw 31 shop 31 voic 31 wave 31 center 30 field 30 hall 30 store 30 $collapsed 29 $machine 29 $speech 29
    make 29 push 29 then 29 $go_off 28 $pit 28 $saw_tool 28 away 28 cord 28 shut 28 slide 28 talk 28 unit 28 window 28
    yesterday 28 $responder 27 big 27 cut 27 drunk 27 much 27 pump 27 scream 27 sinc 27 six 27 again 26 attack 26
    fast 26 gas 26 half 26 heart 26 outsid 26 whole 26 $fuel 25 dead 25 knock 25 only 25 sick 25 sleep 25 step 25
    wall 25 $heart 24 dog 24 go 24 too 24 open 23 time 23 $afar 22 $medicine 22 $muddled 22 foot 22 under 22 week 22
    $saw 20 $current 19 $lying 19 $public_place 19 $fumes 18 stop 15 that 15 $stop 14 line 14 see 14 can 13 $floor 12
    $vehicle 12 car 12 $down 11 $indoors 11 an 11 by 11 littl 11 floor 10 for 10 from 10 someth 10
  33: >
    transfer 59 interfacility 57 transport 57 bls 55 palliativ 55 care 54 hospital 53 routin 53 stabl 53 accept 52
    stretcher 52 $facility 51 comfort 51 discharg 51 hospic 51 order 51 unit 51 admit 50 facility 50 inpatient 50
    paperwork 50 skill 50 doctor 49 university 49 gurney 48 nurs 48 valley 48 $clinician 47 als 47 appointment 47
    arrang 47 center 47 county 47 direct 47 foley 47 lab 47 lakesid 47 manor 47 mercy 47 need 47 ready 47 rehab 47
    replacement 47 sent 47 vital 47 ward 47 ed 46 regional 46 st 46 ann 45 cath 45 intensiv 45 physician 45 replac 45
    want 45 comfortabl 44 ct 44 medically 44 ray 44 tube 44 abnormal 43 charg 43 family 43 g 43 measur 43 pine 43
    respit 43 ride 43 town 43 admission 42 book 42 bound 42 drip 42 neonatal 42 return 42 riversid 42 send 42 team 42
    chart 41 decid 41 fourth 41 home 41 per 41 picc 41 schedul 41 shady 41 transfusion 41 vent 41 west 41 acut 40
    birchwood 40 campus 40 case 40 community 40 emergency 40 heparin 40 higher 40 hosp 40 imag 40 infirmary 40 jail 40
    management 40 maplewood 40 neurosurgery 40 nicu 40 nonemergency 40 provider 40 term 40 critical 39 hemoglobin 39
    mr 39 northsid 39 sunris 39 treatment 39 clinic 38 court 38 dialysi 38 elm 38 grove 38 hi 38 karen 38 luke 38
    memorial 38 rao 38 ridg 38 would 38 afternoon 37 baselin 37 bed 37 bring 37 control 37 coordinator 37 finish 37
    iv 37 mapl 37 oak 37 urgent 37 vascular 37 manager 36 move 36 potassium 36 along 35 ambulanc 35 brought 35 receiv 35
    delivery 34 gastrointestinal 34 main 34 other 34 wheelchair 34 call 33 clear 33 general 33 go 33 here 33
    psychiatric 33 request 33 surgery 33 trauma 33 x 33 $pulse 32 level 32 sign 32 symptom 32 labor 31 who 31 across 30
    feed 30 long 30 trip 30 truck 30 antibiotic 29 hall 29 monitor 29 oxygen 29 f 28 ground 28 hous 28 stroke 28
    normal 27 tonight 27 lift 26 bleed 25 heart 25 step 25 $sudden 24 fever 24 swell 24 $blood 23 $heart 23 attack 23
    month 23 or 22 $swollen 20 blood 20 $allergen 19 room 17 $fall 16 thi 16 take 14 $animal 12 for 12 going 12 from 11
  34: >
    notification 56 onstar 56 automatic 55 crash 54 detect 54 automat 53 impact 53 detection 52 iphon 52 telematic 52
    airbag 51 coordinat 51 occupant 51 report 51 advisor 50 alert 49 deployment 49 messag 49 signal 49 deploy 48
    receiv 48 $vehicle_crash 47 follow 47 member 47 starlink 47 subaru 47 collision 46 connect 46 frontal 46 owner 46
    respons 46 vehicl 46 automatically 44 center 44 severe 44 location 43 rais 42 driver 41 ford 41 gps 41 insuranc 41
    jeep 41 latitud 41 longitud 41 nissan 41 occur 41 phone 41 record 41 register 41 safety 41 servic 41 sirius 41
    system 41 toyota 41 xm 41 assistanc 40 bmw 40 emergency 40 googl 40 hyundai 40 kia 40 merced 40 pixel 40
    tensioner 40 voic 40 volvo 40 chevy 39 fleet 39 map 39 rollover 39 taho 39 watch 39 wearer 39 app 38 contact 38
    guardian 38 movement 38 sos 38 trigger 38 call 37 highway 37 may 37 sent 37 unknown 37 user 37 cabin 36 front 36
    hello 36 stay 36 appl 35 devic 35 life 35 sensor 35 subscriber 35 team 34 g 33 injury 33 $user 32 after 32 alon 32
    ditch 32 hear 32 moan 32 answer 31 assist 31 press 31 show 31 speak 31 fired 30 monitor 29 accident 28 pin 28
    $speech 27 as 27 belt 27 help 27 told 27 give 26 wrist 26 high 25 hard 24 $machine 23 truck 23 $road 22 here 22
    need 21 $food 18 $vehicle 17 car 17 thi 17 $crash 16 an 12 from 12 $unconscious 11 $heavy 10
  36: >
    outbreak 49 expos 47 tast 47 covid 45 contagious 44 isolation 40 mask 40 pandemic 40 quarantin 40 positiv 36
    chill 35 test 34 fever 33 lose 30 smell 30 cough 27
  37: >
    evaluation 50 request 47 clinic 44 facility 43 evaluat 42 practitioner 41 nurs 35 $clinician 34 doctor 34
    $facility 33 would 31 emergency 28
  38: >
    secur 53 deputy 49 scene 47 $responder 46 officer 46 request 46 custody 45 ems 43 location 43 cole 41 diaz 41
    engin 41 dispatch 40 sheriff 40 trooper 40 polic 39 ambulanc 34 transport 33 ask 32 traffic 30 unit 30 medical 29
    $burner 28 roll 24 $road 22 need 22
