# How much each stem and group speaks for each card. `python -m tools.learn_words` writes this file: do not edit it.

word_weights:
  1: >
    abdominal 48 $belly 47 crohn 47 groin 47 hernia 46 lower 46 navel 46 upper 46 appendix 44 curl 44 cyst 44 ovary 44
    testicl 44 ulcer 44 greasy 43 groan 43 yeah 43 bloat 42 bulg 42 doubl 42 knot 42 noth 42 pancreatiti 42 cramp 41
    hi 41 period 41 unbearabl 41 waist 41 diverticuliti 40 drum 40 gnaw 40 hunch 40 ibuprofen 40 meal 40 pelvi 40
    brown 39 flare 39 pizza 39 pulsat 39 tonight 39 twist 39 waistband 39 x 39 distend 38 excruciat 38 hrs 38 kill 38
    ostomy 38 privat 38 sharp 38 sinc 38 straight 38 wors 38 antacid 37 belch 37 coliti 37 colon 37 colostomy 37
    fatty 37 fetal 37 fierc 37 gallbladder 37 ghost 37 guard 37 intestin 37 menstrual 37 nausea 37 onc 37 pancrea 37
    pelvic 37 pepto 37 quadrant 37 scrotum 37 spicy 37 tender 37 um 37 usually 37 writh 37 aneurysm 36 bathmat 36
    beltlin 36 caregiver 36 constipat 36 diaper 36 goe 36 grader 36 live 36 low 36 nauseous 36 offic 36 ribcag 36 til 36
    touch 36 tough 36 bad 35 bigger 35 bore 35 bowel 35 burning 35 button 35 class 35 eat 35 gastric 35 hard 35 press 35
    problem 35 rebound 35 reception 35 swear 35 weekend 35 winc 35 after 34 awful 34 bother 34 burp 34 colonoscopy 34
    draw 34 fourteen 34 gallston 34 hug 34 last 34 lit 34 middl 34 never 34 poker 34 six 34 someth 34 swell 34 vomit 34
    burst 33 chicken 33 day 33 fry 33 history 33 instead 33 jelly 33 knee 33 liver 33 loss 33 may 33 monday 33 scream 33
    sip 33 stitch 33 sudden 33 tear 33 terribl 33 tum 33 tv 33 better 32 coupl 32 different 32 ever 32 fifth 32 fifty 32
    hundr 32 lump 32 lunch 32 push 32 quiet 32 rib 32 surgery 32 visit 32 yell 32 $side 31 again 31 along 31 as 31
    below 31 breakfast 31 comfortabl 31 grocery 31 night 31 own 31 part 31 pop 31 rip 31 sorry 31 supper 31 sure 31
    twice 31 watch 31 $swollen 30 ago 30 big 30 blanket 30 build 30 bypass 30 cry 30 dinner 30 gym 30 kinda 30 lying 30
    moan 30 pretty 30 rest 30 same 30 start 30 tuesday 30 usual 30 well 30 $sudden 29 bathroom 29 dementia 29 even 29
    fine 29 left 29 pace 29 really 29 rigid 29 temperatur 29 these 29 walk 29 week 29 $hot 28 $pale 28 $unsteady 28
    across 28 away 28 bag 28 bent 28 breastbon 28 chill 28 couch 28 egg 28 mile 28 morn 28 only 28 pale 28 severe 28
    stair 28 ten 28 than 28 tight 28 wave 28 weight 28 yo 28 $machine 27 f 27 half 27 home 27 if 27 insid 27 more 27
    stand 27 sweat 27 anyth 26 bed 26 bone 26 bump 26 deep 26 grab 26 know 26 purpl 26 school 26 store 26 then 26
    under 26 while 26 any 25 blade 25 puls 25 roll 25 tell 25 yesterday 25 drive 24 fever 24 gray 24 here 24 hip 24
    step 24 told 24 white 24 wrong 24 $food 23 gas 23 sick 23 way 23 whole 23 work 23 $fuel 22 $pulse 22 drink 22 or 22
    truck 22 $rash 21 look 21 move 21 time 21 $pain 20 $pain_somewhere 20 find 20 hot 20 pain 20 shoulder 20 $blade 19
    $blue 19 $pregnant 19 $sport 19 awak 19 call 19 $afar 18 $allergen 18 $medicine 18 $agonal 17 $heart 17 $saw 17
    side 17 $fumes 16 hit 16 $meal 15 year 15 right 14 thi 14 $chest 13 around 12 floor 12 hold 12 so 12 that 12
    $swallow 11 through 11 $floor 10 $squeeze 10
  2: >
    allergic 54 bee 52 envenomation 52 itch 52 sting 52 unrecognizabl 52 $stinger 51 anaphylaxi 51 hive 51 reaction 51
    welt 51 nest 50 wasp 50 peanut 49 allergy 48 ant 48 latex 48 snake 48 spider 48 epi 47 insect 47 new 47 $allergen 46
    $rash 46 antibiotic 46 benadryl 46 blotchy 46 epipen 46 shrimp 46 first 45 hornet 45 jellyfish 45 scorpion 45
    brand 44 dy 44 everywher 44 itchy 44 mound 44 rash 44 recogniz 44 sauc 44 spread 44 used 44 injector 43 swarm 43
    wheez 43 cooki 42 cream 42 eav 42 hoars 42 huge 42 nut 42 puff 42 scratch 42 soda 42 stingray 42 throat 42 tongu 42
    flush 41 glove 41 infusion 41 lip 41 size 41 swell 41 $swollen 40 cover 40 crab 40 dip 40 garden 40 jiggl 40
    lisinopril 40 pharmacist 40 smaller 40 amoxicillin 39 antihistamin 39 auto 39 balloon 39 bump 39 close 39 disturb 39
    eater 39 garter 39 mango 39 muscl 39 must 39 sesam 39 splotchy 39 squeaky 39 stinger 39 widow 39 bactrim 38 egg 38
    els 38 give 38 granola 38 ingredient 38 j 38 kiss 38 layover 38 lotion 38 patch 38 pb 38 pen 38 place 38 raspy 38
    rattlesnak 38 salon 38 scratchy 38 shed 38 shellfish 38 tag 38 tech 38 thai 38 time 38 trade 38 venom 38 walnut 38
    wheezy 38 bite 37 butter 37 dose 37 eat 37 funny 37 lobster 37 seafood 37 shingl 37 swap 37 coil 36 dyed 36 fang 36
    milk 36 ok 36 pictur 36 rais 36 toung 36 trim 36 vet 36 waiter 36 weed 36 woodpil 36 yellowjacket 36 attendant 35
    birthday 35 cashew 35 clear 35 dentist 35 eyelid 35 fat 35 hedg 35 later 35 mayb 35 nail 35 oliv 35 pesto 35
    possibl 35 red 35 shut 35 toe 35 what 35 $food 34 ago 34 alway 34 hardly 34 hike 34 jacket 34 rattl 34 scrambl 34
    start 34 tingl 34 voic 34 ankl 33 aspirin 33 big 33 bunch 33 claw 33 cramp 33 creek 33 ct 33 main 33 mouth 33
    neck 33 surf 33 twenty 33 wrap 33 yard 33 better 32 counselor 32 ear 32 faint 32 intensiv 32 iron 32 mow 32 mower 32
    nearly 32 raw 32 rub 32 someth 32 trail 32 waist 32 whip 32 $medicine 31 camp 31 history 31 offic 31 okay 31
    round 31 shoe 31 sound 31 spot 31 step 31 strang 31 swallow 31 thought 31 today 31 twice 31 use 31 yellow 31 $eye 30
    befor 30 black 30 bright 30 flight 30 how 30 lighthead 30 palm 30 pill 30 sat 30 bottom 29 clean 29 crazy 29 ey 29
    long 29 minut 29 mix 29 rock 29 seven 29 sorry 29 ten 29 cough 28 flip 28 hole 28 home 28 lab 28 nine 28 pale 28
    some 28 those 28 whole 28 x 28 bar 27 drool 27 front 27 if 27 lunch 27 mark 27 park 27 party 27 school 27 sweat 27
    told 27 too 27 $hardly 26 $pale 26 care 26 cat 26 drive 26 five 26 garag 26 hair 26 pick 26 while 26 yesterday 26
    abdominal 25 call 25 fire 25 ground 25 half 25 insid 25 tight 25 $belly 24 $drug 24 $everyone 24 $hot_thing 24
    $overheated 24 $speech 24 after 24 as 24 tree 24 air 23 dizzy 23 end 23 kinda 23 pressur 23 scream 23 sick 23
    truck 23 $cant_breathe 22 awak 22 both 22 hard 22 hot 22 month 22 put 22 thing 22 finger 21 himself 21 talk 21
    $animal 20 blood 20 foot 20 $hot 19 catch 19 last 19 vomit 19 $saw 18 left 18 under 18 $blood 16 $meal 16 $chest 15
    chest 15 $swallow 14 $indoors 13 face 13 $mouth 12 all 11 feel 11 $small_thing 10 into 10 take 10 think 10
  3: >
    animal 51 bite 51 bull 51 raccoon 51 dog 50 pet 50 tear 49 hoof 48 hors 48 loos 48 stray 48 cow 47 nip 47 ram 47
    tusk 47 antler 46 cat 46 puppy 46 shepherd 46 snap 46 $animal 45 cheek 45 circl 45 latch 45 pastur 45 pit 45
    shark 45 zoo 45 farrier 44 punctur 44 carrier 43 chunk 43 groomer 43 hog 43 mailman 43 feed 42 fox 42 kept 42
    leash 42 pack 42 packag 42 rooster 42 rottweiler 42 sow 42 spur 42 trash 42 alligator 41 barn 41 bat 41 bison 41
    coyot 41 owner 41 squirrel 41 stall 41 toss 41 tourist 41 yrs 41 bear 40 collar 40 corral 40 german 40 good 40
    growl 40 kennel 40 pen 40 shred 40 snarl 40 terrier 40 thin 40 wild 40 against 39 biker 39 breed 39 buck 39 chute 39
    feral 39 flesh 39 goos 39 herd 39 jog 39 laundry 39 lion 39 mare 39 mountain 39 muzzl 39 paw 39 pig 39 raby 39
    roadsid 39 spook 39 vaccinat 39 attack 38 backyard 38 chew 38 controll 38 gravel 38 hug 38 knock 38 l 38 polic 38
    reach 38 stallion 38 thinner 38 but 37 cattl 37 charg 37 copperhead 37 crate 37 fang 37 horn 37 silly 37 sixty 37
    spaniel 37 swung 37 family 36 fenc 36 gate 36 park 36 several 36 surfer 36 tom 36 trail 36 vet 36 $responder 35
    bedroom 35 claw 35 coil 35 conscious 35 deliver 35 farm 35 fight 35 finger 35 lifeguard 35 lip 35 mailbox 35
    rattlesnak 35 ridg 35 sink 35 steer 35 street 35 tooth 35 woodpil 35 yard 35 balloon 34 between 34 control 34
    hole 34 hood 34 mail 34 pick 34 wrist 34 bark 33 cabin 33 crazy 33 foam 33 jump 33 kick 33 laid 33 pond 33 sand 33
    stomp 33 tied 33 walk 33 aisl 32 bend 32 boot 32 catch 32 flap 32 hike 32 load 32 monkey 32 play 32 rip 32 shovel 32
    shut 32 stagger 32 strang 32 $caustic 31 abov 31 act 31 being 31 cleaner 31 new 31 porch 31 pretty 31 scream 31
    snake 31 another 30 bleed 30 close 30 do 30 know 30 lung 30 mark 30 scratch 30 $road 29 bone 29 hanging 29 long 29
    near 29 past 29 shoulder 29 stabl 29 $blood 28 $swollen 28 blood 28 clean 28 ear 28 grab 28 jaw 28 nine 28 onto 28
    open 28 pin 28 sound 28 swell 28 tree 28 $poison 27 $stinger 27 deep 27 five 27 mix 27 neck 27 next 27 nose 27
    piec 27 road 27 six 27 skin 27 strike 27 what 27 $go_off 26 $self_harm 26 ankl 26 foot 26 ground 26 outsid 26
    throw 26 try 26 work 26 cut 25 fine 25 round 25 someth 25 too 25 turn 25 while 25 $bicycle 24 across 24 after 24
    dead 24 hit 24 kinda 24 look 24 step 24 truck 24 $everyone 23 $muddled 23 abdominal 23 big 23 both 23 line 23
    lock 23 $belly 22 ago 22 bad 22 pill 22 $afar 21 $unsteady 21 awak 21 home 21 red 21 sick 21 $chest 20 $food 20
    $shaking 20 chest 20 day 20 $cant_breathe 19 littl 19 talk 19 $eye 18 ey 18 fall 18 $fell 17 $medicine 17 arm 17
    $speech 16 leg 16 $maul 15 $fall 14 by 14 hand 14 right 14 old 13 $arm 11 $public_place 11 $indoors 10
  4: >
    assault 56 rape 54 beat 53 violent 51 domestic 50 punch 50 violenc 50 barb 49 shove 49 kick 48 sex 48 argument 47
    bruis 47 club 46 fight 46 gang 46 mad 46 polic 46 stun 46 bouncer 45 forc 45 purs 45 removal 45 stomp 45 sucker 45
    tase 45 closet 44 strangl 44 w 44 $responder 43 caregiver 43 enrt 43 fist 43 hall 43 mark 43 pleas 43 wed 43
    babysitter 42 cafeteria 42 crap 42 injury 42 slam 42 till 42 asleep 41 atm 41 battery 41 beating 41 counter 41
    curb 41 daze 41 dresser 41 rib 41 slap 41 taser 41 bar 40 bartender 40 cop 40 drag 40 foster 40 groom 40 holdup 40
    park 40 quiet 40 scuffl 40 siren 40 skateboard 40 threaten 40 throw 40 vic 40 whisper 40 afraid 39 angry 39
    assailant 39 attacker 39 bully 39 bunch 39 cashier 39 consent 39 date 39 drug 39 exam 39 fled 39 fry 39 intruder 39
    jealous 39 other 39 rage 39 restrain 39 rob 39 stapler 39 stole 39 store 39 tied 39 until 39 wallet 39 weapon 39
    brawl 38 bust 38 but 38 clerk 38 cloth 38 drunk 38 show 38 some 38 whack 38 argu 37 cane 37 hit 37 jump 37 knuckl 37
    liquor 37 ra 37 raspy 37 secur 37 another 36 choke 36 did 36 hide 36 nose 36 older 36 pillow 36 star 36 steal 36
    teacher 36 touch 36 voic 36 bathroom 35 behind 35 bleed 35 bloody 35 break 35 bush 35 concret 35 dure 35 eyebrow 35
    hoars 35 home 35 homeless 35 knock 35 leav 35 lock 35 pistol 35 toward 35 town 35 $gun 34 bus 34 game 34 grab 34
    pan 34 place 34 scene 34 split 34 suspect 34 told 34 train 34 visit 34 whip 34 alley 33 b 33 conscious 33 cover 33
    gun 33 hurry 33 sat 33 scratch 33 where 33 yet 33 crack 32 done 32 everybody 32 glass 32 ground 32 nobody 32
    outsid 32 tooth 32 trail 32 twist 32 unconscious 32 will 32 against 31 bottl 31 fired 31 gas 31 laid 31 left 31
    party 31 scare 31 sens 31 swing 31 want 31 who 31 $alcohol 30 $blood 30 $fuel 30 $muddled 30 bang 30 black 30 cut 30
    f 30 hear 30 here 30 jaw 30 pace 30 peopl 30 porch 30 pregnant 30 push 30 someth 30 spit 30 swell 30 used 30 walk 30
    $self_harm 29 away 29 go 29 night 29 smash 29 start 29 strike 29 befor 28 close 28 five 28 hip 28 last 28 lying 28
    scream 28 $drug 27 belt 27 fly 27 hospital 27 kitchen 27 lose 27 neck 27 shower 27 shut 27 then 27 yell 27 $afar 26
    $everyone 26 $eye 26 $sport 26 ambulanc 26 driver 26 ey 26 front 26 need 26 phone 26 swallow 26 tabl 26 tear 26
    wall 26 yesterday 26 $poison 25 $swollen 25 attack 25 light 25 month 25 throat 25 $unconscious 24 across 24 chair 24
    cold 24 hard 24 look 24 next 24 shake 24 work 24 $pregnant 23 $speech 23 finger 23 lip 23 put 23 $fumes 22 both 22
    cry 22 door 22 mouth 22 truck 22 ago 21 time 21 abdominal 20 $belly 19 $hit 19 $shaking 19 $stop 19 blood 19 stop 19
    vomit 19 head 18 face 15 $public_place 14 into 14 $floor 13 car 13 $crash 12 $vehicle 12 think 12 $club 11 arm 10
    floor 10
  5: >
    sciatica 54 disc 53 spasm 53 stone 53 kidney 52 straighten 52 spine 51 mattress 48 osteoporosi 47 sneez 47 flank 46
    lower 46 furnitur 45 tie 45 bent 44 deadlift 44 ambulat 43 couch 43 nontraumatic 43 pink 43 bad 42 herniat 42
    urinat 42 chronic 41 low 41 ballgam 40 intens 40 lock 40 lumbar 40 move 40 mulch 40 pace 40 sacrum 40 twist 40
    vertebra 40 whenever 40 butt 39 buttock 39 crumbl 39 unreal 39 wors 39 beltlin 38 carpet 38 chiropractor 38 felt 38
    fusion 38 relaxer 38 scoliosi 38 shoe 38 small 38 stenosi 38 toilet 38 toward 38 wrench 38 box 37 cart 37
    electricity 37 garden 37 manag 37 trunk 37 aid 36 another 36 blade 36 flare 36 fridg 36 march 36 nerv 36 numb 36
    tailbon 36 today 36 towel 36 bend 35 flat 35 golf 35 lift 35 middl 35 morn 35 pick 35 seiz 35 stand 35 sudden 35
    warehous 35 yesterday 35 abov 34 comfortabl 34 grab 34 passing 34 place 34 shovel 34 silly 34 $unsteady 33 bed 33
    horribl 33 or 33 pallet 33 rib 33 those 33 use 33 $shaking 32 kill 32 play 32 seventy 32 usually 32 while 32 bag 31
    build 31 driveway 31 live 31 okay 31 pill 31 pinch 31 rail 31 roll 31 someth 31 swing 31 wet 31 $sudden 30 ago 30
    awful 30 both 30 bottom 30 cry 30 goe 30 left 30 sorry 30 stood 30 terribl 30 $low_back 29 $side 29 any 29 back 29
    befor 29 hall 29 lean 29 pad 29 shoulder 29 sleep 29 sweat 29 walk 29 wave 29 week 29 yo 29 $blade 28 $sport 28
    dock 28 faint 28 foot 28 front 28 himself 28 if 28 lying 28 make 28 stuck 28 tonight 28 between 27 hanging 27
    heat 27 hip 27 knee 27 month 27 reach 27 sink 27 weak 27 $medicine 26 again 26 chair 26 day 26 drive 26 fever 26
    help 26 much 26 scream 26 tear 26 watch 26 work 26 $saw 25 anyth 25 did 25 round 25 shock 25 stiff 25 turn 25
    under 25 way 25 $pale 24 night 24 put 24 start 24 truck 24 try 24 vomit 24 wrong 24 $hot_day 23 go 23 nurs 23 too 23
    cough 22 last 22 $seizure 21 sinc 21 $clinician 20 really 20 $current 19 $pain 19 pain 19 so 14 leg 13 side 13
    thi 13 sit 11 went 11 year 11 get 10 right 10
  6: >
    respiratory 54 inhaler 53 asthma 52 copd 50 difficulty 50 distress 50 oxygen 50 short 50 pneumonia 49 lung 48
    struggl 48 $cant_breathe 47 breathless 47 air 46 emphysema 46 enough 46 grunt 46 liter 46 pant 46 suction 46
    tracheostomy 46 breather 45 concentrator 45 exac 45 failur 45 puff 45 wheez 45 wind 45 atk 44 bark 44 crackl 44
    percolator 44 squeak 44 upright 44 albuterol 43 australia 43 croup 43 dusky 43 rsv 43 bronchiti 42 empty 42
    fibrosi 42 finish 42 lie 42 pulmonary 42 fill 41 neb 41 nebulizer 41 sentenc 41 skinny 41 sound 41 tall 41 fast 40
    frighten 40 hard 40 noisy 40 rattl 40 straw 40 aid 39 cerebral 39 huff 39 nostril 39 palsy 39 really 39 seal 39
    tripod 39 work 39 wors 39 bob 38 bolt 38 cancer 38 edg 38 fingernail 38 gasp 38 hunch 38 hypertension 38 race 38
    flare 37 heav 37 lasix 37 percent 37 prop 37 recliner 37 smother 37 suck 37 suffocat 37 used 37 wildfir 37 bilat 36
    bipap 36 bubbly 36 cannula 36 congest 36 cpap 36 flat 36 history 36 hurry 36 mucus 36 oximeter 36 phlegm 36
    problem 36 ra 36 smoker 36 sudden 36 time 36 tonight 36 ventilator 36 badly 35 cough 35 crawl 35 lean 35 nine 35
    rib 35 spare 35 steamy 35 twice 35 whenever 35 word 35 five 34 forty 34 home 34 monitor 34 newborn 34 only 34
    other 34 sleepover 34 steam 34 treatment 34 worn 34 $blue 33 $sudden 33 $swollen 33 befor 33 blue 33 clip 33
    every 33 forward 33 laundromat 33 lip 33 make 33 nerv 33 nois 33 okafor 33 pillow 33 plug 33 rattly 33
    replacement 33 runner 33 seventy 33 tank 33 tight 33 vent 33 $agonal 32 $speech 32 bother 32 catch 32 fifty 32
    full 32 level 32 lying 32 pink 32 positiv 32 scare 32 school 32 set 32 talk 32 trunk 32 tuesday 32 usual 32
    whistl 32 bed 31 cave 31 christma 31 cold 31 coupl 31 covid 31 cross 31 deep 31 done 31 fluid 31 friday 31 heart 31
    hous 31 look 31 low 31 ninety 31 nowher 31 rescu 31 sheet 31 ankl 30 attack 30 cat 30 chimney 30 could 30 drift 30
    each 30 later 30 monday 30 month 30 mrs 30 phone 30 point 30 power 30 read 30 real 30 seem 30 show 30 six 30
    tired 30 turn 30 week 30 $heart 29 after 29 being 29 brush 29 fever 29 foam 29 gurgl 29 onc 29 test 29 than 29
    anyth 28 bench 28 finger 28 or 28 quit 28 sat 28 smoke 28 start 28 swell 28 try 28 twelv 28 yo 28 alon 27 breath 27
    dialysi 27 f 27 fly 27 goe 27 machin 27 miss 27 more 27 pick 27 skip 27 sorry 27 stair 27 too 27 top 27 act 26
    alarm 26 alert 26 any 26 bad 26 here 26 mile 26 $pit 25 again 25 awak 25 barely 25 between 25 box 25 coffe 25
    minut 25 pregnant 25 squeez 25 $afar 24 $hardly 24 across 24 b 24 bathroom 24 day 24 drool 24 gray 24 last 24
    middl 24 nose 24 shower 24 skin 24 tell 24 tingl 24 twenty 24 window 24 yesterday 24 $go_off 23 bottl 23 hear 23
    morn 23 round 23 sleepy 23 tabl 23 tree 23 walk 23 wet 23 $stop 22 diabetic 22 find 22 garag 22 go 22 high 22
    kinda 22 line 22 much 22 need 22 sleep 22 thing 22 tooth 22 way 22 ago 21 give 21 knock 21 nurs 21 today 21 while 21
    $fumes 20 $machine 20 neck 20 pill 20 $animal 19 $chest 19 $clinician 19 $current 19 $diabetic 19 $pain_somewhere 19
    $pregnant 19 chest 19 sinc 19 $hot 18 $hot_thing 18 $side 18 abdominal 18 $belly 17 $pale 17 $poison 17 stop 17
    $medicine 16 $sport 16 so 15 when 14 get 12 like 12 still 12 pull 11 room 11 baby 10 sit 10 three 10
  7: >
    burn 53 blister 52 explosion 52 greas 52 scald 52 blow 50 fryer 50 pot 50 bonfir 49 flame 49 pan 49 skin 48
    $hot_thing 47 boiling 47 explod 47 fire 47 candl 46 kettl 46 noodl 46 oil 46 peel 46 propan 46 radiator 46 sleev 46
    tea 46 campfir 45 coal 45 melt 45 mug 45 oven 45 palm 45 spill 45 stove 45 $burner 44 acid 44 barbecu 44 bubbl 44
    burner 44 firecracker 44 lit 44 microwav 44 steam 44 tar 44 $hot 43 cook 43 deg 43 fireplac 43 heater 43 iron 43
    lighter 43 mortar 43 nd 43 bacon 42 cooker 42 crock 42 firework 42 mechanic 42 nightgown 42 opener 42 pasta 42
    raw 42 $fuel 41 aerosol 41 coffe 41 drain 41 eighteen 41 eyebrow 41 grill 41 hot 41 lap 41 mess 41 muffler 41
    stumbl 41 tap 41 turkey 41 barefoot 40 bilat 40 boiler 40 brush 40 dutch 40 grid 40 hair 40 jar 40 leathery 40
    manifold 40 onto 40 overall 40 r 40 scout 40 stamp 40 syrup 40 whoosh 40 battery 39 burning 39 cloth 39 coat 39
    diner 39 gas 39 shelter 39 soup 39 straightener 39 $go_off 38 boom 38 catch 38 char 38 cool 38 ember 38 eyelash 38
    faucet 38 full 38 fuse 38 gasolin 38 ly 38 match 38 pocket 38 robe 38 sizzl 38 smoke 38 splash 38 white 38 $fumes 37
    bike 37 fresh 37 glove 37 pour 37 put 37 reek 37 stinging 37 throw 37 tip 37 toddl 37 bang 36 beach 36 carry 36
    cover 36 flash 36 knelt 36 let 36 shower 36 vape 36 apartment 35 cigarett 35 dirt 35 flat 35 grab 35 pant 35 pile 35
    sock 35 space 35 taco 35 torch 35 touch 35 whole 35 work 35 burst 34 cap 34 crawl 34 cup 34 front 34 hallway 34
    hose 34 ring 34 $gas_engine 33 both 33 brought 33 camp 33 curl 33 exhaust 33 flare 33 go 33 hous 33 laid 33
    laundry 33 peopl 33 spray 33 spread 33 stagger 33 weld 33 $bicycle 32 $caustic 32 $swollen 32 afternoon 32
    blanket 32 chemical 32 garag 32 hanging 32 knock 32 paper 32 shirt 32 $poison 31 against 31 befor 31 big 31
    concret 31 counter 31 curtain 31 door 31 driveway 31 finger 31 furnac 31 huge 31 miss 31 next 31 patch 31 wheel 31
    wood 31 already 30 black 30 bright 30 elbow 30 foot 30 glass 30 knee 30 red 30 roll 30 wash 30 across 29 ball 29
    himself 29 mark 29 reach 29 shoe 29 wet 29 month 28 oxygen 28 street 28 $chest 27 chest 27 cord 27 eat 27 neck 27
    nose 27 open 27 shake 27 bad 26 bathtub 26 behind 26 fenc 26 outsid 26 road 26 slide 26 tight 26 window 26 wors 26
    $afar 25 $road 25 light 25 pressur 25 slip 25 $current 24 $overheated 24 drop 24 line 24 only 24 tabl 24 try 24
    walk 24 $cold_day 23 $unsteady 23 cold 23 kinda 23 scream 23 turn 23 $fall 22 left 22 night 22 truck 22 $everyone 21
    $hot_liquid 21 $shaking 21 last 21 some 21 someth 21 $sport 19 cough 19 fall 19 $fell 18 $muddled 18 arm 18 hand 17
    face 16 leg 15 went 13 pull 12 $arm 11 water 11 were 11 $indoors 10 into 10
  8: >
    inhalation 56 carbon 53 monoxid 53 ammonia 50 fume 50 leak 50 powder 50 tank 49 chlorin 48 generator 48 hazmat 48
    $gas_engine 47 cloud 47 manur 47 bleach 46 detector 46 pesticid 46 spray 46 strong 46 $everyone 45 $pit 45 alarm 45
    gas 45 haze 45 mix 45 septic 45 tanker 45 woozy 45 $burner 44 $fuel 44 exhaust 44 farm 44 hiss 44 $fumes 43 garag 43
    paint 43 sewer 43 smell 43 smoke 43 $caustic 42 everyon 42 heater 42 orchard 42 bucket 41 chemistry 41 drum 41
    engin 41 envelop 41 everybody 41 exposur 41 furnac 41 insid 41 lighthead 41 pool 41 rotten 41 skater 41 bomb 40
    cough 40 crop 40 fix 40 forklift 40 full 40 grill 40 indoor 40 plant 40 roach 40 soot 40 w 40 warn 40 anhydrous 39
    bedbug 39 beep 39 cherry 39 chirp 39 clean 39 cooler 39 dust 39 epoxy 39 evacuat 39 flue 39 kite 39 odor 39
    overcom 39 pepper 39 pts 39 respirator 39 sick 39 solvent 39 spill 39 stay 39 stink 39 stripper 39 termit 39
    vapor 39 ventilat 39 $poison 38 apartment 38 barrel 38 camper 38 charcoal 38 cylinder 38 dizzy 38 expos 38
    factory 38 groggy 38 headach 38 load 38 maintenanc 38 mist 38 mop 38 pit 38 rain 38 rink 38 silo 38 subway 38
    toxic 38 ventilation 38 warmth 38 basement 37 boiler 37 cat 37 class 37 cleaner 37 crew 37 duster 37 egg 37 fire 37
    freezer 37 gag 37 inhal 37 lab 37 lungful 37 queasy 37 $hot_thing 36 confus 36 fresh 36 green 36 hatch 36 hotel 36
    kinda 36 lime 36 manager 36 mask 36 nauseous 36 nitrogen 36 peopl 36 purg 36 staff 36 symptom 36 valv 36 welder 36
    climb 35 family 35 hack 35 main 35 pump 35 set 35 space 35 storm 35 washer 35 answer 34 cabin 34 cellar 34
    chemical 34 chimney 34 cross 34 dock 34 drool 34 early 34 hallway 34 itchy 34 let 34 nobody 34 open 34 party 34
    split 34 strip 34 train 34 twitch 34 weld 34 wheez 34 burning 33 crawl 33 fireplac 33 hoars 33 moan 33 outsid 33
    pass 33 shock 33 sleepy 33 someth 33 stop 33 window 33 $stop 32 even 32 hous 32 pack 32 propan 32 several 32
    stall 32 thing 32 throat 32 well 32 yellow 32 after 31 build 31 motor 31 oven 31 pot 31 shut 31 snow 31 tast 31
    upstair 31 vent 31 whole 31 wrong 31 $cant_breathe 30 black 30 lung 30 offic 30 place 30 really 30 stove 30
    $animal 29 $muddled 29 close 29 keel 29 okay 29 stuff 29 too 29 truck 29 b 28 dog 28 door 28 find 28 hall 28 heat 28
    kitchen 28 nausea 28 pour 28 pregnant 28 $go_off 27 $unconscious 27 bathtub 27 both 27 bottl 27 funny 27 as 26
    bus 26 collaps 26 first 26 high 26 nose 26 toilet 26 $allergen 25 $collapsed 25 $hot 25 drive 25 ice 25 if 25
    second 25 short 25 shower 25 six 25 sleep 25 tell 25 wall 25 who 25 $cold_day 24 $hot_day 24 $rash 24 air 24
    bathroom 24 dead 24 knock 24 morn 24 sinc 24 unconscious 24 behind 23 go 23 line 23 pressur 23 sweat 23 vomit 23
    $unsteady 22 hard 22 stand 22 turn 22 $pregnant 21 awak 21 cold 21 here 21 night 21 red 21 $chest 20 $shaking 20
    chest 20 left 20 time 20 $indoors 19 $pale 19 hit 19 $afar 18 breath 18 $current 17 $eye 17 ey 17 were 16
    $vehicle 13 $woozy 13 room 13 run 13 $pain_somewhere 12 car 12 $water 11 all 10 going 10 went 10
  9: >
    arrest 49 cpr 48 death 48 arrival 47 code 47 compression 47 dead 47 pulseless 46 peacefully 45 progress 45 aed 44
    oh 44 god 43 agonal 42 cold 42 echo 42 investigation 42 noos 42 obvious 42 prog 42 unresponsiv 42 collaps 41 crib 41
    gasp 41 pleas 41 $collapsed 40 cardiac 40 deceas 40 do 40 doing 40 gurgl 40 hospic 40 lifeless 40 $agonal 39
    $blue 39 blue 39 every 39 gulp 39 heartbeat 39 jogger 39 often 39 path 39 purpl 39 stiff 39 coding 38 gray 38
    hanged 38 hanging 38 plastic 38 snort 38 away 37 body 37 couch 37 find 37 limp 37 nap 37 nois 37 pass 37 puls 37
    sure 37 $pulse 36 $unconscious 36 hurry 36 make 36 set 36 slump 36 snore 36 $facility 35 advis 35 bystander 35
    cereal 35 court 35 die 35 expect 35 granpa 35 keel 35 oak 35 open 35 pronounc 35 refere 35 tell 35 anyth 34 bag 34
    bed 34 coroner 34 dish 34 doll 34 funeral 34 mirror 34 mouth 34 s 34 second 34 shovel 34 ago 33 altogether 33
    bride 33 chair 33 closet 33 goali 33 jeopardy 33 marian 33 mottl 33 racquetball 33 shed 33 then 33 these 33
    thought 33 unconscious 33 wait 33 $afar 32 alvarez 32 apneic 32 ash 32 attendant 32 believ 32 defibrillator 32
    dental 32 english 32 few 32 full 32 minut 32 month 32 sauna 32 shock 32 sometim 32 stop 32 ten 32 thursday 32
    treadmill 32 walt 32 welfar 32 $stop 31 age 31 ahead 31 bloat 31 cord 31 fly 31 forward 31 hang 31 housekeep 31
    ice 31 kitchen 31 knew 31 manag 31 nurs 31 podium 31 recliner 31 seventeen 31 sunday 31 totally 31 undersid 31
    $clinician 30 $heart 30 basketball 30 blind 30 checkout 30 color 30 drop 30 fish 30 gate 30 home 30 jaw 30 need 30
    put 30 rink 30 send 30 start 30 turn 30 unknown 30 weird 30 will 30 $self_harm 29 any 29 basement 29 board 29 c 29
    chest 29 crumpl 29 danc 29 dial 29 fix 29 game 29 gurgly 29 help 29 lose 29 rag 29 seat 29 smell 29 staff 29 tent 29
    wed 29 what 29 $chest 28 $pale 28 apartment 28 breakfast 28 cancer 28 check 28 church 28 driveway 28 feed 28
    garag 28 grocery 28 half 28 horribl 28 how 28 long 28 look 28 m 28 mrs 28 neck 28 night 28 player 28 possibl 28
    ray 28 shaken 28 shift 28 stare 28 watch 28 along 27 as 27 bar 27 felt 27 flight 27 gym 27 himself 27 lie 27 lip 27
    machin 27 mean 27 morn 27 nod 27 or 27 oxygen 27 past 27 practic 27 pretty 27 rope 27 snow 27 supper 27 tabl 27
    wall 27 $device 26 $eye 26 $sport 26 big 26 care 26 coffe 26 drag 26 everyth 26 ey 26 history 26 if 26 pad 26
    roll 26 shop 26 six 26 sleep 26 terribl 26 twenty 26 $cant_breathe 25 build 25 complain 25 eight 25 fall 25
    fifteen 25 pump 25 reach 25 store 25 strang 25 tip 25 $fell 24 ambulanc 24 asthma 24 clear 24 fast 24 five 24
    here 24 last 24 lift 24 offic 24 rigid 24 awful 23 dark 23 dialysi 23 done 23 funny 23 grab 23 round 23 skip 23
    time 23 way 23 window 23 x 23 $allergen 22 $current 22 $hot_day 22 bathroom 22 call 22 dizzy 22 know 22 next 22
    pop 22 push 22 scream 22 while 22 after 21 air 21 attack 21 behind 21 black 21 ear 21 hear 21 seizur 21 sick 21
    slip 21 $cold_day 20 $fall 20 doctor 20 door 20 eat 20 fine 20 twice 20 who 20 $machine 19 $pregnant 19 breath 19
    only 19 $cold 18 $seizure 18 hard 18 heart 18 line 18 stand 18 whole 18 $down 17 $food 17 $side 17 $useless 17
    sinc 17 $sedated 16 day 15 wake 15 week 15 $woozy 13 $fit_sign 12 baby 12 think 12 $lying 10 $pain_somewhere 10
    floor 10 went 10
  10: >
    nitro 50 clutch 48 tight 48 angina 47 breast 47 clammy 46 stent 46 aspirin 45 breastbon 45 heavy 45 jaw 45 rub 45
    sharp 45 squeez 45 $chest 44 bra 44 chest 44 rad 44 complain 43 heartburn 43 sternum 43 attack 42 chili 42
    indigestion 42 rest 42 substernal 42 sweat 42 cardiac 41 fist 41 tingl 41 bypass 40 crush 40 $pale 39 lead 39
    left 39 tum 39 heart 38 ignor 38 min 38 pressur 38 short 38 band 37 blade 37 mow 37 onset 37 prior 37 ribcag 37
    asa 36 being 36 bucket 36 burp 36 ekg 36 elephant 36 exertion 36 goe 36 gray 36 lie 36 radiat 36 realy 36 same 36
    shoulder 36 shovel 36 weight 36 $heart 35 argu 35 boss 35 chop 35 cinder 35 finally 35 meth 35 middl 35 nausea 35
    nitroglycerin 35 rake 35 usually 35 $side 34 apixaban 34 carry 34 casino 34 coke 34 creep 34 different 34
    discomfort 34 drench 34 firewood 34 history 34 probably 34 treadmill 34 x 34 yes 34 area 33 center 33 cinch 33
    desk 33 last 33 spray 33 taco 33 vise 33 cardiologist 32 collarbon 32 color 32 cooperativ 32 doe 32 own 32 pinch 32
    scare 32 tom 32 until 32 $sugar_is_fine 31 between 31 choir 31 clinic 31 diabetic 31 forward 31 grocery 31 meet 31
    much 31 only 31 possibl 31 rang 31 stair 31 sure 31 tooth 31 under 31 anxiety 30 bring 30 deploy 30 did 30 f 30
    hello 30 pacemaker 30 park 30 pretty 30 really 30 six 30 smoke 30 soak 30 supper 30 trash 30 $cant_breathe 29
    $drug 29 better 29 calm 29 driver 29 eight 29 eighty 29 eliqui 29 l 29 pod 29 round 29 seventy 29 shirt 29
    thought 29 whenever 29 wood 29 $blade 28 $medicine 28 $user 28 as 28 awful 28 bad 28 behind 28 block 28 die 28 m 28
    neck 28 press 28 safe 28 sinc 28 time 28 $fumes 27 across 27 big 27 bus 27 church 27 fight 27 gym 27 lean 27
    lunch 27 new 27 numb 27 pill 27 play 27 sat 27 some 27 than 27 too 27 twist 27 yo 27 $diabetic 26 ago 26 belt 26
    both 26 call 26 do 26 elbow 26 normal 26 pale 26 sick 26 vomit 26 $belly 25 $saw 25 away 25 know 25 never 25 pour 25
    tongu 25 while 25 wors 25 $afar 24 $stop 24 b 24 burning 24 drip 24 every 24 front 24 let 24 rib 24 stop 24 sugar 24
    tabl 24 tear 24 thing 24 work 24 $device 23 again 23 drive 23 half 23 high 23 kinda 23 split 23 stand 23 ten 23
    week 23 $clinician 22 $sugar 22 cold 22 gas 22 look 22 morn 22 pain 22 walk 22 who 22 whole 22 $cold_day 21 $fuel 21
    $machine 21 $pain 21 $pain_somewhere 21 abdominal 21 fine 21 next 21 or 21 step 21 $facility 20 $self_harm 20
    give 20 arm 19 make 19 nurs 19 start 19 blood 18 day 18 $hot 17 $sport 17 cough 17 $poison 16 breath 15 $blood 14
    thi 14 year 13 hour 12 like 12 that 12 wake 12 $squeeze 11 feel 11 had 11 sit 11 $low_back 10 an 10 going 10 when 10
  11: >
    choke 56 airway 53 grape 52 obstruction 52 gag 51 steak 51 heimlich 50 piec 50 lodg 49 thrust 49 whistl 49
    foreign 47 popcorn 47 $food 46 calcium 46 carrot 46 laugh 46 point 46 sandwich 46 silent 46 spit 46 throat 46
    windpip 46 appl 45 candy 45 inhal 45 marbl 45 bead 44 cracker 44 dinner 44 nois 44 balloon 43 crow 43 denny 43
    dentur 43 jawbreaker 43 lego 43 lollipop 43 rice 43 suck 43 swallow 43 body 42 dine 42 honk 42 hook 42 speak 42
    dislodg 41 drool 41 stuck 41 sweep 41 vitamin 41 wheezy 41 biscuit 40 bread 40 eat 40 lunch 40 mint 40 pocket 40
    pork 40 quarter 40 sausag 40 squeak 40 tabl 40 teeth 40 upsid 40 bone 39 calamari 39 coin 39 cough 39 highchair 39
    meat 39 mouth 39 panick 39 purpl 39 restaurant 39 toy 39 any 38 chicken 38 daycar 38 dial 38 gran 38 gurgly 38
    halfway 38 milk 38 newborn 38 waiter 38 wrong 38 cap 37 chop 37 chunk 37 make 37 mouthful 37 parkinson 37 stood 37
    air 36 barely 36 cry 36 gnaw 36 neck 36 red 36 roast 36 talk 36 $blue 35 $hardly 35 big 35 cook 35 fish 35 party 35
    pill 35 shaken 35 sideway 35 slap 35 struggl 35 blue 34 bottl 34 clutch 34 nose 34 thump 34 tiny 34 turn 34
    $agonal 33 $speech 33 even 33 food 33 grab 33 kinda 33 limp 33 peanut 33 sound 33 way 33 alon 32 chew 32 fly 32
    gurgl 32 put 32 stare 32 bang 31 done 31 hole 31 hot 31 roll 31 squeez 31 top 31 $medicine 30 catch 30 clear 30
    hard 30 month 30 yo 30 $allergen 29 did 29 history 29 pound 29 some 29 start 29 tip 29 next 28 wheez 28 $hot 27
    doing 27 high 27 unconscious 27 $swollen 26 as 26 every 26 stiff 26 too 26 $cant_breathe 25 $meal 24 try 24
    $unconscious 23 bite 23 both 23 break 23 find 23 pass 23 stand 23 ten 23 time 22 $stop 21 someth 21 stop 21 awak 19
    $swallow 18 vomit 18 $small_thing 17 baby 16 breath 14 can 13 gone 12 $mouth 11 back 11 littl 11 old 11 $caught 10
    $low_back 10 hold 10
  12: >
    seizur 56 convulsion 55 $seizure 54 jerk 54 epilepsy 52 fit 52 convuls 50 postictal 50 tumor 49 keppra 48 seiz 48
    shake 48 twitch 48 $shaking 47 activ 47 dilantin 47 foam 47 thrash 47 tongu 47 grand 46 mal 46 neurologist 46
    rigid 46 twitchy 46 arch 45 ictal 45 spell 45 stiff 45 febril 44 fitting 44 min 44 mo 44 smack 44 aisl 43 blank 43
    brain 43 aura 42 episod 42 arcad 41 diastat 41 friday 41 happen 41 peed 41 post 41 rhythmic 41 tegretol 41
    epileptic 40 fever 40 flutter 40 froth 40 groggy 40 quit 40 shopper 40 stiffen 40 already 39 another 39 clench 39
    depakot 39 detox 39 flail 39 lamictal 39 magnet 39 minut 39 rectal 39 stare 39 yet 39 yo 39 autistic 38 clamp 38
    library 38 limb 38 roll 38 start 38 status 38 tast 38 today 38 trembl 38 approx 37 befor 37 body 37 class 37
    clonic 37 gel 37 history 37 strobe 37 tonic 37 witness 37 x 37 $stop 36 buck 36 confus 36 eight 36 morn 36 rhythm 36
    turkey 36 wait 36 alon 35 blink 35 drool 35 exit 35 let 35 loud 35 never 35 normally 35 past 35 servic 35 stop 35
    desk 34 flop 34 food 34 hot 34 known 34 sleep 34 tv 34 $eye 33 $muddled 33 breakfast 33 court 33 danc 33 ey 33
    finish 33 first 33 gurgl 33 mean 33 mouth 33 nine 33 snore 33 stool 33 toppl 33 young 33 $afar 32 blue 32 board 32
    give 32 horribl 32 seven 32 spray 32 turn 32 where 32 $agonal 31 as 31 chair 31 dog 31 drop 31 himself 31 last 31
    miss 31 nois 31 rescu 31 shirt 31 sinc 31 spit 31 straight 31 these 31 used 31 wet 31 $hot 30 drink 30 five 30
    flash 30 lip 30 lunch 30 temperatur 30 thirty 30 whole 30 $blue 29 $fell 29 alert 29 jaw 29 sleepy 29 smell 29
    time 29 bed 28 between 28 cry 28 day 28 fish 28 furnac 28 infection 28 make 28 medication 28 month 28 pole 28
    really 28 yell 28 again 27 burning 27 drive 27 fall 27 ground 27 only 27 pick 27 pregnant 27 some 27 watch 27
    $overheated 26 $side 26 awak 26 away 26 shot 26 then 26 bus 25 cut 25 deep 25 ear 25 high 25 lock 25 nose 25
    $fall 24 $hot_day 24 $unconscious 24 anyth 24 attack 24 tooth 24 try 24 who 24 $animal 23 next 23 night 23 nurs 23
    kinda 22 line 22 move 22 pressur 22 ten 22 $fumes 21 $pregnant 21 ago 21 stuck 21 $allergen 20 $burner 20
    $clinician 20 $collapsed 20 $food 20 $poison 20 bleed 20 call 20 $heart 19 $medicine 19 open 19 $cold 18 had 17
    hit 17 $blood 16 back 16 $low_back 15 arm 15 floor 15 were 15 $floor 14 thi 13 went 13 going 12 side 12 $fit_sign 11
    $mouth 11 baby 11 all 10 breath 10 head 10 one 10
  13: >
    hypoglycemic 55 insulin 55 $sugar 54 sugar 54 diabetic 53 $diabetic 52 glucos 52 keton 52 meter 52 shaky 52 typ 51
    act 50 glucagon 50 juic 50 read 50 sensor 49 thirsty 49 number 48 fruity 47 larg 47 orang 47 dexcom 46 gel 46
    bracelet 45 drench 45 emerg 45 kit 45 pump 45 confus 44 lo 44 app 43 diagnos 43 fail 43 lethargic 43 low 43 prick 43
    rubbish 43 test 43 arrow 42 drunk 42 episod 42 fuzzy 42 humalog 42 hypo 42 instead 42 overnight 42 sweat 42 sweet 42
    trembly 42 very 42 dl 41 gallon 41 high 41 hypoglycemia 41 mean 41 nonsens 41 oral 41 skip 41 urinat 41 coke 40
    drugstor 40 glucometer 40 honey 40 lobby 40 metformin 40 pear 40 sheet 40 wear 40 afford 39 beep 39 clammy 39
    constantly 39 giggl 39 glassy 39 goofy 39 properly 39 stare 39 then 39 unit 39 weekend 39 $muddled 38 $pale 38
    cracker 38 fast 38 leaf 38 mg 38 nighttim 38 trembl 38 combativ 37 drop 37 frost 37 mistak 37 must 37 smell 37
    strip 37 thrash 37 urgent 37 weird 37 blood 36 candy 36 forty 36 groan 36 known 36 silly 36 sleepy 36 wander 36
    deep 35 drink 35 drowsy 35 fourteen 35 seem 35 soda 35 steady 35 teacher 35 vomit 35 lunch 34 meal 34 near 34 pen 34
    real 34 thirty 34 already 33 being 33 block 33 delivery 33 dinner 33 hi 33 long 33 machin 33 past 33 point 33
    shock 33 show 33 alarm 32 check 32 give 32 slur 32 spot 32 what 32 answer 31 bench 31 camp 31 drool 31 fight 31
    forklift 31 gym 31 how 31 patch 31 sens 31 swing 31 way 31 weight 31 $blood 30 day 30 glass 30 hall 30 heavy 30
    himself 30 monitor 30 pill 30 talk 30 those 30 again 29 any 29 belt 29 close 29 drip 29 here 29 know 29 mix 29
    pour 29 round 29 soak 29 much 28 nurs 28 slow 28 twice 28 $drug 27 anyth 27 away 27 kitchen 27 pale 27 push 27
    really 27 snore 27 unresponsiv 27 $clinician 26 $food 26 $speech 26 lose 26 start 26 thing 26 $gas_engine 25
    $shaking 25 $unconscious 25 as 25 awak 25 driver 25 phone 25 too 25 wet 25 who 25 $machine 24 cold 24 eat 24
    finger 24 try 24 $medicine 23 night 23 $stop 22 break 22 find 22 stop 22 ten 22 time 21 $sport 20 bed 20 red 20
    week 19 take 17 breath 15 $meal 13 so 12 wake 11 $lively 10 $woozy 10
  14: >
    drown 59 float 51 pier 51 dive 50 diver 50 pool 50 shallow 50 cano 49 lake 49 river 49 pond 48 raft 48 swim 48
    wave 48 bathtub 47 depth 47 scuba 47 sputter 47 swimmer 47 boat 46 current 46 dock 46 fisherman 46 near 46 shore 46
    surfac 46 beach 45 headfirst 45 lifeguard 45 bottom 44 disappear 44 jacket 44 joint 44 surf 44 buoy 43 canal 43
    koi 43 longest 43 notic 43 backyard 42 brought 42 rip 42 snowmobil 42 under 42 downstream 41 ascent 40 dam 40 end 40
    hanging 40 ice 40 jet 40 kayak 40 ocean 40 quarry 40 quickly 40 snorkel 40 tube 40 cough 39 deep 39 floaty 39
    kiddi 39 lifejacket 39 miller 39 mop 39 motel 39 rapid 39 rescu 39 bucket 38 duty 38 flip 38 gate 38 halfway 38
    jetty 38 jump 38 log 38 north 38 rock 38 surfer 38 breaker 37 could 37 edg 37 mayb 37 slip 37 tide 37 wade 37
    doing 36 dusky 36 hotel 36 lap 36 ski 36 towel 36 being 35 blue 35 creek 35 find 35 only 35 sand 35 sleepy 35
    tower 35 twin 35 $go_off 34 apartment 34 bank 34 below 34 branch 34 cry 34 fish 34 ninety 34 toppl 34 twenty 34
    unconscious 34 $blue 33 bridg 33 fast 33 long 33 part 33 past 33 rash 33 second 33 suck 33 too 33 way 33 abov 32
    cpr 32 deck 32 foam 32 freez 32 possibl 32 slide 32 swallow 32 turn 32 would 32 barely 31 difficulty 31 dizzy 31
    kinda 31 life 31 school 31 step 31 wrap 31 $agonal 30 $hardly 30 $self_harm 30 catch 30 drag 30 few 30 more 30
    nine 30 sink 30 very 30 where 30 $current 29 any 29 help 29 hot 29 onto 29 vomit 29 yell 29 yo 29 move 28 who 28
    $fall 27 $fell 27 away 27 behind 27 lot 27 tingl 27 $unconscious 26 after 26 foot 26 gray 26 soak 26 throw 26
    $allergen 25 $hot 25 $water 25 across 25 break 25 knock 25 look 25 peopl 25 phone 25 $cold_day 24 dog 24 door 24
    fall 24 or 24 shoulder 24 six 24 water 24 $everyone 23 $rash 23 lift 23 mouth 23 awak 22 minut 22 time 22 left 21
    sinc 21 someth 21 $sport 20 $cant_breathe 19 $hot_liquid 19 $pale 19 hit 18 $animal 17 $roadside 17 littl 17 face 16
    pull 15 went 15 $cold 14 breath 14 hold 14 $lying 12 into 12 see 12 three 12 through 12 were 12 keep 11 $sedated 10
    $useless 10 gone 10
  15: >
    lightn 55 panel 53 electrician 52 electrocution 52 power 52 wire 52 electric 51 outlet 51 zap 51 strike 50 plug 49
    touch 49 $current 48 cabl 48 electrical 48 arc 47 drill 47 fixtur 47 lamp 47 live 47 shock 47 transformer 47
    trimmer 47 buzz 46 golfer 46 key 46 overhead 46 volt 46 electrocut 45 pole 45 storm 45 v 45 jolt 44 spark 44
    breaker 43 dryer 43 flash 43 hedg 43 line 43 bolt 42 charger 42 ladder 42 let 42 lineman 42 solar 42 thunderstorm 42
    toaster 42 amp 41 cord 41 harness 41 irrigation 41 prune 41 switch 41 unplug 41 applianc 40 burn 40 clipper 40
    conscious 40 copper 40 crane 40 extension 40 fenc 40 grass 40 mark 40 socket 40 stepladder 40 substation 40
    subway 40 sump 40 throw 40 thunder 40 apprentic 39 cab 39 cattl 39 microwav 39 rake 39 tingl 39 fan 38 field 38
    flood 38 fourteenth 38 ninth 38 odd 38 server 38 steal 38 wet 38 clip 37 electricity 37 fern 37 fix 37 fuse 37
    pattern 37 swim 37 utility 37 yard 37 boom 36 coach 36 go 36 ground 36 knock 36 lawn 36 operator 36 paper 36
    strip 36 beach 35 chang 35 corner 35 current 35 disconnect 35 dure 35 flat 35 fork 35 soccer 35 track 35 tree 35
    backward 34 black 34 ceil 34 daze 34 green 34 hit 34 phone 34 pipe 34 poke 34 practic 34 servic 34 stool 34 weird 34
    besid 33 move 33 next 33 wind 33 bucket 32 felt 32 heater 32 load 32 pacemaker 32 peopl 32 porch 32 rail 32 rigid 32
    roofer 32 second 32 shoe 32 strang 32 stuck 32 while 32 awak 31 basement 31 cut 31 deck 31 dock 31 good 31 light 31
    machin 31 put 31 race 31 roof 31 scream 31 shake 31 wash 31 $shaking 30 bang 30 bite 30 blow 30 climb 30 hair 30
    meter 30 pop 30 pretty 30 belt 29 hole 29 mouth 29 ring 29 shed 29 window 29 $everyone 28 $saw 28 grab 28 lean 28
    lying 28 numb 28 cry 27 hanging 27 pump 27 slump 27 walk 27 big 26 finger 26 smoke 26 try 26 who 26 work 26
    $device 25 $sport 25 across 25 bathtub 25 ear 25 heart 25 lift 25 lip 25 lock 25 step 25 unconscious 25 under 25
    wall 25 yell 25 blue 24 hear 24 white 24 $heart 23 $machine 23 truck 23 $blue 22 $burner 22 bad 22 both 22 find 22
    pass 22 door 21 fall 21 hot 21 $collapsed 20 $fell 20 ago 20 $agonal 19 $hot_thing 19 $muddled 19 $fumes 18 $hot 18
    $animal 17 $fall 17 $spike 16 $chest 15 chest 15 hand 15 $unconscious 14 $hit 13 $crash 12 $public_place 12 by 11
    hold 11 still 11 through 11 were 11 $height 10 $roadside 10 arm 10 into 10
  16: >
    splash 51 glue 50 bunge 49 metal 49 pencil 49 racket 49 stream 49 poke 48 rins 48 weld 48 contact 47 eyelid 47
    foreign 47 lash 47 cloudy 46 curtain 46 eyeball 46 speck 46 $eye 45 blurry 45 champagn 45 cleaner 45 cork 45 ey 45
    floater 45 jab 45 paintball 45 blink 44 sand 44 sight 44 spark 44 $caustic 43 branch 43 cement 43 flick 43 glu 43
    hook 43 perfum 43 rust 43 stinging 43 super 43 superglu 43 together 43 bleach 42 body 42 dot 42 grind 42 pupil 42
    seal 42 socket 42 cataract 41 flash 41 gritty 41 halo 41 part 41 racquetball 41 rainbow 41 splinter 41 tan 41
    bloodshot 40 chemical 40 chip 40 cornea 40 dart 40 goggl 40 iri 40 len 40 nerf 40 r 40 sliver 40 squint 40 stick 40
    $poison 39 badminton 39 fold 39 lath 39 scratch 39 shape 39 squar 39 vision 39 dust 38 eyewash 38 firework 38
    hell 38 itself 38 lime 38 oven 38 problem 38 school 38 shave 38 squirt 38 sword 38 using 38 basketball 37 bulg 37
    burning 37 claw 37 fork 37 glass 37 later 37 nail 37 surgery 37 tenni 37 tile 37 weed 37 whack 37 acid 36 brake 36
    dark 36 fish 36 fly 36 pod 36 both 35 brush 35 drop 35 hose 35 injury 35 jelly 35 lid 35 mistak 35 trimmer 35
    whip 35 battery 34 chlorin 34 hammer 34 open 34 sink 34 tuesday 34 wheel 34 $unsteady 33 blind 33 bright 33 color 33
    crazy 33 dig 33 everyth 33 flush 33 laundry 33 left 33 team 33 $fumes 32 black 32 elbow 32 light 32 march 32
    scream 32 seventy 32 shut 32 squeez 32 stuff 32 clear 31 full 31 play 31 red 31 shop 31 straight 31 twelv 31 wire 31
    $current 30 ball 30 drain 30 drip 30 ear 30 rock 30 suddenly 30 terribl 30 very 30 yesterday 30 any 29 cut 29
    leak 29 mayb 29 shower 29 spray 29 sting 29 $hot 28 cat 28 cord 28 did 28 hit 28 let 28 sleep 28 throw 28 $burner 27
    $hot_thing 27 catch 27 fire 27 funny 27 lose 27 mix 27 piec 27 pool 27 under 27 wet 27 white 27 $allergen 26
    $overheated 26 behind 26 round 26 shot 26 tear 26 work 26 $saw 25 $sport 25 blood 25 $blood 24 $drug 24 $machine 24
    $sudden 24 go 24 sick 24 stand 24 stuck 24 swell 24 $rash 23 or 23 put 23 some 23 ten 23 bed 22 bleed 22 line 22
    $afar 21 $blade 21 $side 21 really 21 someth 21 $food 20 $swollen 20 $muddled 19 $spike 19 $animal 17 $mouth 17
    see 17 right 16 $unconscious 15 $hot_liquid 12 $water 11 pain 11 $pain 10
  17: >
    assist 49 trip 49 slip 47 tumbl 47 fall 46 $fell 45 hip 45 rug 45 walker 45 ladder 44 monkey 44 stair 44 balanc 43
    bunk 43 land 43 $fall 42 invalid 42 patio 42 slide 42 step 42 wheelchair 42 backward 41 chang 41 climb 41 footing 41
    gutter 41 level 41 lift 41 mechanical 41 oob 41 roof 41 tangl 41 toppl 41 curb 40 dear 40 height 40 onto 40 sail 40
    shower 40 wrist 40 bar 39 edg 39 foot 39 joist 39 mech 39 basement 38 bulb 38 crack 38 deer 38 elderly 38 ft 38
    hardwood 38 porch 38 roofer 38 scaffold 38 screen 38 tailbon 38 wedg 38 eas 37 eliqui 37 heel 37 kitchen 37
    steadily 37 attic 36 bank 36 bathtub 36 commod 36 concret 36 construction 36 ground 36 header 36 lose 36 miss 36
    painter 36 tree 36 wriggl 36 bottom 35 chair 35 clatter 35 decoration 35 fifteen 35 hiker 35 ice 35 leash 35
    rollator 35 stadium 35 story 35 strap 35 stumbl 35 toilet 35 top 35 bed 34 deformity 34 dishwasher 34 flight 34
    frame 34 hunter 34 icy 34 laundry 34 mat 34 pavement 34 slick 34 stool 34 tabl 34 tile 34 warfarin 34 between 33
    cart 33 christma 33 elbow 33 knee 33 overlook 33 playground 33 shorten 33 sweater 33 unwitness 33 $unsteady 32
    ankl 32 break 32 cane 32 cellar 32 coupl 32 driveway 32 foreman 32 help 32 hose 32 knot 32 laceration 32 might 32
    need 32 night 32 rail 32 shift 32 sock 32 awak 31 bumper 31 chin 31 complain 31 cuss 31 cut 31 enough 31 pick 31
    sill 31 stand 31 tip 31 trim 31 wall 31 wet 31 aisl 30 alert 30 away 30 bump 30 company 30 cry 30 dementia 30
    fridg 30 funny 30 goos 30 headfirst 30 hello 30 last 30 load 30 mail 30 parkinson 30 store 30 balcony 29 bedroom 29
    besid 29 branch 29 eight 29 eighteen 29 end 29 escalator 29 find 29 first 29 here 29 himself 29 injury 29 pradaxa 29
    question 29 rib 29 roll 29 scrape 29 shop 29 shopper 29 shoulder 29 sidewalk 29 suppos 29 swell 29 window 29 bang 28
    blanket 28 collarbon 28 daze 28 deck 28 done 28 door 28 five 28 grocery 28 gush 28 hallway 28 l 28 lump 28 lying 28
    muddl 28 next 28 older 28 outsid 28 strong 28 supper 28 thirty 28 tube 28 while 28 $animal 27 bathroom 27
    breathless 27 bush 27 clean 27 dark 27 dock 27 eighty 27 firework 27 good 27 hit 27 pendant 27 radiator 27 second 27
    sinc 27 six 27 subscriber 27 thinner 27 trail 27 wipe 27 another 26 church 26 eyebrow 26 fourth 26 give 26 glass 26
    hear 26 kinda 26 pop 26 swing 26 turn 26 twelv 26 upstair 26 whole 26 $swollen 25 against 25 ask 25 block 25 cat 25
    coffe 25 couch 25 egg 25 fine 25 fly 25 freez 25 hair 25 move 25 parking 25 rock 25 street 25 twenty 25 $rash 24
    bad 24 battery 24 cpr 24 dog 24 drag 24 drain 24 f 24 garag 24 hall 24 high 24 much 24 oxygen 24 point 24 press 24
    where 24 would 24 $afar 23 $machine 23 again 23 black 23 bleed 23 jump 23 medical 23 okay 23 same 23 told 23
    twice 23 catch 22 dizzy 22 fire 22 lot 22 normal 22 push 22 reach 22 scream 22 soak 22 talk 22 tell 22 thing 22
    under 22 $blood 21 across 21 anyth 21 big 21 cold 21 hard 21 light 21 peopl 21 phone 21 split 21 $hot_thing 20
    $muddled 20 $poison 20 knock 20 shut 20 smoke 20 today 20 way 20 $caustic 19 $cold_day 19 $everyone 19 $floor 19
    $road 19 $speech 19 $unconscious 19 both 19 drop 19 floor 19 put 19 wrong 19 $collapsed 18 month 18 time 18
    $self_harm 17 blood 17 heart 17 start 17 vomit 17 week 17 $allergen 16 $cant_breathe 16 $height 16 ago 16 head 16
    $heart 15 went 14 $fumes 13 about 13 $leg 12 off 12 $cold 11 $public_place 11 $low_back 10 arm 10 baby 10 get 10
    pain 10 take 10
  18: >
    headach 53 worst 53 templ 51 severe 50 cluster 49 pound 49 throb 48 thunderclap 48 imitrex 47 life 46 injection 45
    light 45 never 45 split 45 blind 44 base 43 vise 43 zigzag 43 killer 42 shunt 42 terribly 42 brain 41 sensitiv 41
    sparkl 41 speech 41 dark 40 excedrin 40 explod 40 sinus 40 sumatriptan 40 terribl 40 aneurysm 39 poker 39 pressur 39
    different 38 noon 38 screen 38 aura 37 behind 37 burst 37 most 37 sunday 37 tylenol 37 will 37 alway 36 day 36
    doe 36 ever 36 grab 36 whenever 36 worry 36 much 35 noth 35 pace 35 sick 35 twenty 35 bat 34 chew 34 nowher 34
    straight 34 usually 34 warfarin 34 bend 33 done 33 horribl 33 neck 33 nois 33 x 33 clear 32 complain 32 kill 32
    scream 32 weight 32 or 31 sinc 31 someth 31 vomit 31 $sudden 30 awful 30 bad 30 bent 30 felt 30 fine 30 history 30
    look 30 pop 30 rock 30 shower 30 sudden 30 $eye 29 bang 29 cry 29 did 29 ey 29 nausea 29 normal 29 sleepy 29
    those 29 wors 29 everyth 28 high 28 numb 28 oxygen 28 six 28 then 28 tingl 28 twice 28 while 28 work 28 $medicine 27
    blood 27 medication 27 sound 27 stiff 27 want 27 anyth 26 head 26 pill 26 whole 26 $speech 25 hard 25 lift 25
    second 25 wall 25 $unsteady 24 stand 24 weak 24 $allergen 23 home 23 hot 23 last 23 open 23 time 23 $blood 22
    lying 22 week 22 $side 21 ago 21 $hot 20 hit 20 minut 20 talk 20 $pain_somewhere 18 $pain 16 $woozy 16 pain 16
    like 13 so 13 had 12 see 12 thi 12
  19: >
    atrial 55 fibrillation 55 palpitation 55 $device 54 rate 54 defibrillator 53 irregular 53 aicd 52 implant 51
    pacemaker 51 $pulse 50 rvr 50 cuff 49 devic 49 flow 49 lvad 49 puls 49 flutter 48 flop 47 heart 47 heartbeat 47
    icd 47 skip 47 svt 47 $heart 46 fired 46 paus 46 race 46 cardiac 45 cardiologist 45 energy 45 bearing 44 beep 44
    bird 44 count 44 june 44 slow 44 gallop 43 pound 43 rhythm 43 somersault 43 rapid 42 swimmy 42 thump 42 tone 42
    watch 42 $go_off 41 flecainid 41 gap 41 jackhammer 41 monitor 41 shock 41 suppos 41 thready 41 tired 41 wpw 41
    amiodaron 40 bpm 40 digoxin 40 diltiazem 40 exactly 40 fast 40 hummingbird 40 thud 40 valv 40 ablation 39
    cardioversion 39 fitbit 39 holter 39 lighthead 39 metoprolol 39 odd 39 problem 39 spring 39 uneven 39 beating 38
    felt 38 hiccup 38 jolt 38 knit 38 mile 38 mud 38 study 38 wade 38 flip 37 ok 37 s 37 straw 37 company 36 fish 36
    thing 36 try 36 doing 35 here 35 onc 35 only 35 then 35 twice 35 xarelto 35 alarm 34 each 34 go 34 hammer 34 kick 34
    lid 34 low 34 place 34 really 34 shave 34 show 34 strong 34 ten 34 tv 34 again 33 eighteen 33 failur 33 minut 33
    quiet 33 till 33 breathless 32 dizzy 32 fire 32 machin 32 miss 32 offic 32 scare 32 shirt 32 shower 32 these 32
    awak 31 beat 31 drink 31 due 31 flash 31 ice 31 kinda 31 pale 31 those 31 time 31 very 31 x 31 $shaking 30 awful 30
    call 30 chang 30 done 30 faint 30 long 30 make 30 wash 30 $clinician 29 anyth 29 befor 29 f 29 okay 29 pump 29
    put 29 told 29 chair 28 never 28 throat 28 knock 27 light 27 talk 27 word 27 $allergen 26 $chest 26 ambulanc 26
    chest 26 toilet 26 while 26 $speech 25 big 25 phone 25 start 25 $machine 24 home 24 pill 24 red 24 $agonal 23
    $cold_day 23 $hot_thing 23 $medicine 23 bad 23 move 23 nurs 23 stop 23 $stop 22 cough 22 someth 22 last 21 $pale 20
    $cant_breathe 19 day 18 feel 17 keep 15 sit 15 can 12 going 11 like 11 three 10
  20: >
    hypothermia 57 $in_the_heat 54 heat 54 $hot_day 53 sun 53 exposur 52 overheat 52 $cold_day 50 beet 50 dry 50
    freez 50 environmental 49 shiver 48 $overheated 47 blizzard 47 boot 47 degre 47 hundr 46 mow 46 runner 46
    exhaustion 45 homeless 45 january 45 mumbl 45 sauna 45 sens 45 sled 45 snow 45 asphalt 44 band 44 brutal 44
    conditioner 44 cramp 44 picker 44 wander 44 mile 43 strand 43 warm 43 attic 42 overnight 42 roast 42 toe 42 white 42
    below 41 cold 41 core 41 fair 41 flush 41 march 41 outsid 41 ruck 41 soldier 41 stroke 41 tent 41 walmart 41
    $hardly 40 ac 40 alzheimer 40 chairlift 40 chatter 40 festival 40 freezer 40 hot 40 humid 40 pajama 40 practic 40
    red 40 scorch 40 swelter 40 thermostat 40 waxy 40 winter 40 bake 39 cloth 39 desert 39 field 39 ice 39 marathon 39
    marathoner 39 snowdrift 39 spot 39 summer 39 tire 39 warehous 39 wet 39 bale 38 bright 38 coat 38 frost 38 furnac 38
    leagu 38 parad 38 saturday 38 sixteen 38 sleet 38 trailer 38 umpir 38 uniform 38 whimper 38 wool 38 $muddled 37
    air 37 babbl 37 bib 37 combativ 37 condition 37 dehydrat 37 fan 37 forgot 37 gatorad 37 hardly 37 limp 37 mall 37
    muddl 37 shade 37 shut 37 ski 37 sleepy 37 soak 37 $hot 36 afternoon 36 barely 36 carrier 36 dizzy 36 emergency 36
    ninety 36 noon 36 skin 36 walk 36 die 35 find 35 hard 35 hunt 35 lawn 35 mail 35 night 35 numb 35 player 35
    possibl 35 puddl 35 roof 35 roofer 35 stop 35 sweat 35 towel 35 $sport 34 $stop 34 boiling 34 creek 34 crew 34
    doorway 34 drunk 34 must 34 paper 34 rout 34 shop 34 weak 34 work 34 apartment 33 blanket 33 blister 33 camp 33
    cheek 33 confus 33 drowsy 33 glove 33 hike 33 nonsens 33 park 33 sick 33 sleep 33 stumbl 33 after 32 answer 32
    collaps 32 day 32 eleven 32 here 32 home 32 lock 32 stagger 32 wind 32 $pale 31 church 31 ditch 31 finger 31 game 31
    oh 31 pour 31 power 31 race 31 river 31 seat 31 shake 31 temperatur 31 trail 31 vomit 31 wood 31 block 30 fish 30
    god 30 ladder 30 patch 30 really 30 $collapsed 29 $rash 29 ear 29 eight 29 foot 29 pale 29 quit 29 slur 29 talk 29
    b 28 bathtub 28 chang 28 fenc 28 slow 28 twenty 28 very 28 window 28 yard 28 $burner 27 blue 27 faint 27 lying 27
    pick 27 while 27 $self_harm 26 as 26 black 26 burning 26 bus 26 funny 26 hous 26 six 26 $blue 25 $speech 25
    behind 25 gray 25 lift 25 morn 25 sinc 25 step 25 touch 25 $shaking 24 dog 24 pass 24 stand 24 who 24 $fell 23
    break 23 drop 23 fall 23 go 23 left 23 lip 23 stuck 23 ten 23 $agonal 22 $allergen 22 headach 22 make 22 put 22
    $cold 21 $fall 21 $unsteady 21 $road 20 awak 20 $animal 17 hour 17 $unconscious 15 car 15 $indoors 14
    $public_place 13 $useless 12 $chilled 11 $exertion 11 $pain 11 $vehicle 11 been 11 so 11 $water 10 all 10 through 10
  21: >
    hemorrhag 55 nosebleed 55 laceration 54 gastrointestinal 52 vein 52 fistula 51 slice 51 clot 49 spurt 49 bleed 48
    chainsaw 48 dialysi 48 vaginal 48 xarelto 47 $saw_tool 46 bandag 46 jean 46 pour 46 puddl 46 rectal 46 tissu 46
    tonsil 46 towel 46 varicos 46 bagel 45 bloody 45 graft 45 hemophiliac 45 ooz 45 squirt 45 warfarin 45 wastebasket 45
    $blood 44 blood 44 coumadin 44 cutter 44 deep 44 drip 44 flap 44 liver 44 thinner 44 uncontroll 44 bowlful 43
    drinker 43 fill 43 gape 43 incision 43 lid 43 murder 43 nick 43 nostril 43 port 43 shave 43 soak 43 sticky 43
    stitch 43 weaker 43 lot 42 nose 42 passing 42 scab 42 biopsy 41 box 41 colonoscopy 41 dark 41 eliqui 41 gash 41
    hysterectomy 41 knife 41 mandolin 41 open 41 poop 41 stool 41 wide 41 artery 40 each 40 gauz 40 glass 40 grinder 40
    sheet 40 spit 40 toilet 40 tourniquet 40 where 40 $saw 39 avocado 39 heavily 39 hemophilia 39 knuckl 39 maroon 39
    mouthful 39 pad 39 pinch 39 plavix 39 rectum 39 red 39 shirt 39 spoonful 39 stapl 39 stuff 39 tarry 39 $blade 38
    across 38 bright 38 fat 38 scrape 38 site 38 strap 38 coffe 37 controll 37 dress 37 palm 37 pradaxa 37 section 37
    storm 37 catheter 36 cut 36 far 36 lake 36 period 36 pig 36 quit 36 scene 36 shoot 36 utility 36 window 36
    accidental 35 belt 35 c 35 corner 35 cup 35 everyth 35 forty 35 gush 35 half 35 metal 35 peel 35 rag 35 tied 35
    vomit 35 wrist 35 $afar 34 bag 34 cath 34 end 34 hernia 34 m 34 pump 34 punch 34 sat 34 socket 34 steady 34 big 33
    break 33 bump 33 burst 33 counter 33 eighty 33 ground 33 hose 33 laid 33 morn 33 pressur 33 pretty 33 tooth 33
    white 33 $caustic 32 black 32 door 32 full 32 kinda 32 more 32 put 32 razor 32 spot 32 urin 32 whole 32
    $overheated 31 already 31 bathroom 31 bottom 31 dizzy 31 heavy 31 look 31 problem 31 those 31 twenty 31 wash 31
    wound 31 yo 31 kitchen 30 let 30 saw 30 yesterday 30 blade 29 bone 29 few 29 never 29 pick 29 sink 29 split 29
    $food 28 as 28 bottl 28 catch 28 day 28 eight 28 every 28 jump 28 leak 28 minut 28 spray 28 start 28 thing 28
    time 28 today 28 twice 28 $poison 27 $sport 27 ago 27 did 27 doing 27 faint 27 five 27 lip 27 skin 27 slow 27
    step 27 $rash 26 bite 26 cough 26 kick 26 knock 26 slip 26 swallow 26 tabl 26 throat 26 try 26 weak 26 $swollen 25
    go 25 ice 25 round 25 six 25 both 24 drive 24 finger 24 last 24 mouth 24 swell 24 ten 24 $machine 23 awak 23
    drink 23 some 23 $self_harm 22 $stop 22 bed 22 week 22 bad 21 really 21 sinc 21 $current 20 $pale 20 heart 20
    $heart 19 $fumes 18 through 18 arm 17 $animal 16 hand 16 $fall 15 hour 15 leg 15 $spike 14 can 13 $arm 11 had 11
    $public_place 10 into 10 room 10
  22: >
    elevator 53 trench 53 bin 51 conveyor 51 tractor 51 bury 50 cave 50 entrapment 50 rescu 50 trap 50 $pit 49 baler 49
    dig 49 grain 49 pin 49 $machine 48 industrial 48 roller 48 auger 47 free 47 ravin 47 shaft 47 well 47 jack 46
    machinery 46 stuck 46 wedg 46 armpit 45 banister 45 cardboard 45 corn 45 creak 45 silo 45 accident 44 collaps 44
    hill 44 lath 44 ledg 44 skier 44 budg 43 dirt 43 dough 43 drain 43 hay 43 mason 43 mixer 43 panicky 43 plant 43
    pto 43 between 42 brick 42 cistern 42 container 42 crust 42 digger 42 donation 42 drywall 42 forklift 42 miguel 42
    pancak 42 rack 42 snowblower 42 stack 42 under 42 dune 41 lockout 41 pallet 41 bale 40 cell 40 climber 40
    conscious 40 demolition 40 escalator 40 insid 40 machin 40 mud 40 pipe 40 recycl 40 sink 40 slab 40 tenth 40 tide 40
    $gas_engine 39 bean 39 bleacher 39 canyon 39 catch 39 cliff 39 debri 39 manhol 39 operator 39 press 39 rubbl 39
    steel 39 wall 39 dangl 38 gear 38 layer 38 somewher 38 tower 38 tunnel 38 build 37 chimney 37 hire 37 holler 37
    mower 37 pine 37 sewer 37 sleev 37 tip 37 bank 36 beam 36 ceil 36 flap 36 fold 36 hike 36 hole 36 job 36 plate 36
    platform 36 reach 36 recliner 36 site 36 washer 36 wrap 36 $collapsed 35 abov 35 deck 35 eighty 35 lift 35 part 35
    shift 35 garag 34 hair 34 load 34 oil 34 waist 34 way 34 cloth 33 cover 33 crush 33 ditch 33 flip 33 glove 33
    hear 33 party 33 rope 33 shoe 33 shut 33 squeez 33 barn 32 lock 32 parking 32 peopl 32 slide 32 storm 32 talk 32
    trail 32 bottom 31 dock 31 driveway 31 elbow 31 loos 31 pit 31 rest 31 roll 31 tank 31 truck 31 against 30 climb 30
    fall 30 flat 30 give 30 gym 30 top 30 tree 30 yard 30 $fell 29 bathtub 29 grab 29 hip 29 let 29 snow 29 work 29
    $stop 28 belt 28 chang 28 diabetic 28 lying 28 pool 28 stop 28 $fall 27 $speech 27 driver 27 foot 27 ground 27
    roof 27 stand 27 swallow 27 window 27 yell 27 $chest 26 $saw 26 across 26 chest 26 everyth 26 turn 26 $poison 25
    door 25 six 25 $diabetic 24 air 24 break 24 go 24 try 24 $everyone 23 bed 23 cry 23 drop 23 finger 23 hit 23 neck 23
    $cold_day 22 both 22 call 22 line 22 bad 21 need 21 someth 20 $sport 19 leg 16 $caught 15 arm 15 littl 15 $heavy 13
    $indoors 12 car 12 can 11 get 11 hand 11 into 11 side 11 still 11 were 11 $height 10 $vehicle 10
  23: >
    overdos 54 narcan 53 poison 53 $opioid 51 ingestion 51 $alcohol 49 $drug 49 accidental 49 fentanyl 49 intoxicat 49
    alcohol 48 bottl 48 gummy 48 nod 47 $user 46 antifreez 46 drink 46 medication 46 needl 46 tylenol 46 accidentally 45
    berry 45 drug 45 mushroom 45 vodka 45 edibl 44 handful 44 heroin 44 mistak 44 pill 44 swallow 44 xanax 44
    $medicine 43 baggi 43 morphin 43 organizer 43 pledg 43 some 43 vape 43 violently 43 cabinet 42 mind 42 perc 42
    snort 42 swig 42 $poison 41 empty 41 foil 41 handl 41 kind 41 magnet 41 meth 41 most 41 oleander 41 pod 41 siphon 41
    stuff 41 $self_harm 40 advil 40 chew 40 fuel 40 give 40 grind 40 synthetic 40 teaspoon 40 tiki 40 zombi 40 bait 39
    barely 39 browny 39 bunch 39 drowsy 39 dying 39 eat 39 mine 39 powder 39 pupil 39 rat 39 remot 39 terrify 39
    those 39 zoloft 39 $hardly 38 battery 38 bought 38 dopey 38 mcdonald 38 much 38 sleep 38 sud 38 worth 38
    antidepressant 37 awak 37 browni 37 childproof 37 chug 37 cigarett 37 dealer 37 duster 37 juic 37 label 37
    milligram 37 molly 37 note 37 patch 37 rave 37 reaction 37 syring 37 torch 37 wine 37 addict 36 besid 36 concert 36
    dishwasher 36 dose 36 doubl 36 inject 36 many 36 mouthful 36 oxycodon 36 relaps 36 snore 36 sober 36 too 36
    vitamin 36 whole 36 wobbly 36 bag 35 did 35 forgot 35 fridg 35 goodby 35 huff 35 leav 35 marijuana 35 mayb 35 mg 35
    miss 35 slow 35 st 35 tooth 35 agonal 34 alley 34 blue 34 bush 34 cap 34 fake 34 festival 34 instead 34 lighter 34
    mostly 34 own 34 paint 34 stairwell 34 tiny 34 treatment 34 user 34 vomit 34 washer 34 windshield 34 worry 34
    $agonal 33 $blue 33 acid 33 breakup 33 chang 33 drunk 33 fluid 33 lithium 33 noon 33 purs 33 real 33 restroom 33
    slump 33 smoke 33 someth 33 spoon 33 text 33 unresponsiv 33 way 33 $caustic 32 $unsteady 32 bathroom 32 count 32
    cup 32 far 32 gatorad 32 lip 32 pharmacy 32 soda 32 stand 32 twelv 32 burning 31 control 31 fifteen 31 find 31
    groggy 31 high 31 how 31 loud 31 monday 31 other 31 pick 31 rehab 31 straw 31 suspect 31 twitch 31 use 31 what 31
    $fuel 30 ago 30 bleach 30 dinner 30 forty 30 gray 30 heart 30 iron 30 lap 30 laundry 30 m 30 name 30 pipe 30
    polic 30 pot 30 sent 30 sorry 30 thinner 30 thought 30 tuesday 30 want 30 who 30 $everyone 29 $fumes 29
    $overheated 29 $unconscious 29 already 29 body 29 box 29 hammer 29 ill 29 party 29 possibl 29 sens 29 sideway 29
    slap 29 wash 29 $heart 28 $muddled 28 $responder 28 cleaner 28 glass 28 pressur 28 school 28 shed 28 stair 28
    thirty 28 top 28 used 28 very 28 wood 28 would 28 both 27 clean 27 drop 27 felt 27 fight 27 five 27 make 27 mix 27
    sink 27 sleepy 27 told 27 day 26 die 26 doing 26 everyth 26 lot 26 purpl 26 really 26 twice 26 $collapsed 25
    again 25 close 25 f 25 gas 25 thing 25 wave 25 $afar 24 $hot_thing 24 behind 24 blood 24 half 24 hard 24 hit 24
    middl 24 nurs 24 okay 24 open 24 round 24 white 24 word 24 $hot 23 $swallow 23 kinda 23 night 23 shot 23
    $clinician 22 after 22 bite 22 cold 22 lying 22 month 22 next 22 or 22 put 22 sick 22 $facility 21 $pale 21 bed 21
    cry 21 line 21 mouth 21 pass 21 $blood 20 $eye 20 ey 20 sinc 20 take 20 $sport 19 cough 19 under 19 $shaking 18
    call 18 breath 17 $animal 16 $speech 16 $meal 15 were 15 $sedated 12 think 12 three 12 $club 11 baby 11 wake 11
    $small_thing 10 into 10
  24: >
    childbirth 55 obstetric 55 apart 54 contraction 54 labor 54 birth 53 miscarriag 53 $pregnant 52 maternity 52
    pregnancy 52 due 51 p 50 deliver 49 midwif 49 pregnant 49 third 49 imminent 48 week 48 placenta 47 cervix 46 pad 46
    tighten 46 uber 46 bedroom 45 cord 45 eleven 45 push 45 twin 45 born 44 g 44 constant 43 cramp 43 early 43 fluid 43
    gush 43 delivery 42 april 41 green 41 miscarry 41 month 41 restroom 41 sparkly 41 trimester 41 doula 40 first 40
    minut 40 nine 40 seat 40 afterbirth 39 attach 39 bathroom 39 bearing 39 clot 39 crown 39 dilat 39 loop 39 newborn 39
    passing 39 poop 39 prematur 39 top 39 ultrasound 39 eight 38 every 38 soak 38 break 37 english 37 hanging 37
    scream 37 section 37 seem 37 yo 37 bleed 36 friday 36 golf 36 grunt 36 limp 36 next 36 only 36 stitch 36 c 35
    everywher 35 fourth 35 hospital 35 leak 35 min 35 much 35 noon 35 someth 35 tissu 35 toilet 35 twelv 35 along 34
    do 34 five 34 give 34 hair 34 march 34 possibl 34 shoulder 34 worry 34 $blood 33 $current 33 bright 33 each 33
    home 33 kitchen 33 pink 33 seven 33 cry 32 rock 32 these 32 vision 32 ago 31 ball 31 bump 31 driver 31 other 31
    terribl 31 wash 31 yesterday 31 awful 30 big 30 blood 30 pressur 30 some 30 swell 30 ten 30 wave 30 what 30
    already 29 bad 29 day 29 lose 29 okay 29 pound 29 faint 28 left 28 six 28 lot 27 pass 27 second 27 sinc 27
    $overheated 26 $side 26 $swollen 26 between 26 foot 26 here 26 kick 26 want 26 $poison 25 $rash 25 across 25 blue 25
    both 25 dizzy 25 go 25 hard 25 stuck 25 abdominal 24 baby 24 headach 24 nurs 24 shake 24 $belly 23 $blue 23
    $everyone 23 last 23 morn 23 red 23 too 23 water 23 $clinician 22 need 22 really 22 $agonal 20 $sport 20 call 20
    $shaking 19 head 19 $hot_liquid 18 can 18 $unconscious 17 $water 17 see 17 floor 15 $pain 14 $floor 13 $useless 12
    about 11 am 11 car 11 pain 11 $roadside 10 four 10 think 10
  25: >
    psychiatric 58 suicidal 57 plan 53 suicid 52 anxiety 51 behavioral 51 aliv 50 anymor 50 bipolar 50 depress 50
    veteran 49 breakdown 48 mental 48 paranoid 48 convinc 47 flashback 47 hallucinat 47 himself 47 ptsd 47 razor 47 b 46
    goodby 46 rope 46 $self_harm 45 attempt 45 barricad 45 calm 45 meltdown 45 autistic 44 bridg 44 bug 44 counselor 44
    evaluation 44 health 44 letter 44 note 44 panic 44 text 44 voic 44 wish 44 behavior 43 crisi 43 kill 43 rail 43
    scary 43 schizophrenia 43 hang 42 hysterical 42 livestream 42 medication 42 shotgun 42 sky 42 threaten 42 tonight 42
    wrote 42 emerg 41 lay 41 preach 41 prophet 41 save 41 spent 41 tool 41 try 41 young 41 alter 40 better 40 do 40
    haldol 40 job 40 lithium 40 wifi 40 would 40 agitat 39 believ 39 broom 39 cut 39 die 39 gun 39 schizophrenic 39
    session 39 sharpener 39 sorry 39 told 39 total 39 wall 39 $blade 38 $gun 38 address 38 angel 38 demon 38 den 38
    devil 38 divorc 38 fifteen 38 government 38 history 38 hotlin 38 laugh 38 nake 38 psychiatrist 38 railroad 38
    rant 38 should 38 shout 38 spy 38 tape 38 therapist 38 traffic 38 want 38 why 38 yard 38 burden 37 chosen 37
    cooperativ 37 delusion 37 everyon 37 hanged 37 hopeless 37 impostor 37 jump 37 manic 37 overpass 37 panick 37
    peopl 37 post 37 smash 37 who 37 worthless 37 yell 37 balcony 36 camera 36 climb 36 crazy 36 parking 36 somewher 36
    staff 36 strangl 36 barn 35 belt 35 born 35 breakup 35 done 35 emergency 35 fifth 35 food 35 furnitur 35 god 35
    hide 35 lap 35 replac 35 school 35 scream 35 talk 35 thing 35 $saw 34 $speech 34 away 34 crawl 34 foil 34 hous 34
    key 34 loud 34 never 34 shoot 34 streak 34 $medicine 33 closet 33 dig 33 happen 33 knife 33 leav 33 ledg 33 lock 33
    messag 33 rock 33 safe 33 send 33 stop 33 tied 33 track 33 use 33 window 33 wrist 33 $stinger 32 $stop 32 anyth 32
    cry 32 dementia 32 everyth 32 garag 32 m 32 need 32 tv 32 vent 32 will 32 yet 32 $road 31 alon 31 befor 31 call 31
    hammer 31 hear 31 if 31 lose 31 night 31 or 31 pace 31 punch 31 rip 31 river 31 scare 31 strang 31 thought 31
    attack 30 bang 30 basement 30 bat 30 bunch 30 deck 30 life 30 really 30 roof 30 store 30 swing 30 walk 30 $afar 29
    ask 29 being 29 blade 29 close 29 give 29 live 29 loos 29 mark 29 pill 29 scratch 29 slow 29 wrong 29 yo 29 day 28
    dog 28 doing 28 go 28 hair 28 help 28 here 28 hole 28 middl 28 street 28 these 28 after 27 again 27 any 27 know 27
    skin 27 tear 27 tell 27 terribl 27 tingl 27 offic 26 pump 26 top 26 week 26 bathroom 25 drive 25 hospital 25
    short 25 shot 25 sleep 25 someth 25 throw 25 bite 24 break 24 dead 24 eat 24 five 24 gas 24 lift 24 stand 24 tabl 24
    today 24 $cant_breathe 23 $everyone 23 $fuel 23 door 23 drink 23 kinda 23 left 23 look 23 round 23 shake 23 bad 22
    line 22 some 22 $animal 21 $food 21 $muddled 21 find 21 make 21 under 21 neck 20 sinc 20 hit 19 $agonal 18
    $shaking 18 cough 18 $fumes 17 think 16 $spike 13 going 13 that 12 $indoors 11 $public_place 11 about 11 say 11
    sit 11
  26: >
    ill 53 diarrhea 52 flu 52 general 52 chemo 49 chill 49 infection 49 urinary 49 catheter 48 weak 48 fever 47 spin 47
    symptom 47 temperatur 47 urin 47 miserabl 46 nausea 46 feverish 45 gout 45 sickl 44 thrive 44 achy 43 bladder 43
    more 43 poorly 43 sick 43 tired 43 yellow 43 cancer 42 kitten 42 pressur 42 pus 42 shiver 42 than 42 bloodwork 41
    bug 41 crisi 41 dizzy 41 downhill 41 lupus 41 yesterday 41 cirrhosi 40 foggy 40 fussy 40 hiccup 40 rotten 40
    today 40 urinat 40 day 39 diaper 39 doctor 39 frail 39 high 39 jelly 39 otherwis 39 potassium 39 uncomfortabl 39
    weep 39 afebril 38 alter 38 even 38 flight 38 midnight 38 night 38 prostat 38 sinc 38 status 38 sunken 38 usual 38
    visit 38 vomit 38 wipe 38 abscess 37 bead 37 bowel 37 dementia 37 ear 37 food 37 low 37 operation 37 potato 37
    salad 37 session 37 antibiotic 36 appetit 36 arthriti 36 blood 36 declin 36 inner 36 lousy 36 mental 36 streak 36
    unwell 36 virus 36 $overheated 35 anywher 35 biopsy 35 cranky 35 dehydrat 35 drain 35 failur 35 feed 35 hot 35
    motrin 35 potluck 35 ride 35 smell 35 sodium 35 tomorrow 35 too 35 tooth 35 turn 35 $clinician 34 as 34 call 34
    cell 34 constipat 34 dialysi 34 f 34 foul 34 go 34 hip 34 knee 34 medical 34 muddl 34 ok 34 possibl 34 problem 34
    tube 34 tuesday 34 very 34 $hot 33 anyth 33 awful 33 bad 33 bed 33 befor 33 confus 33 dress 33 heel 33 heroin 33
    hospital 33 know 33 or 33 shake 33 shingl 33 will 33 wobbly 33 x 33 any 32 baselin 32 burning 32 count 32 drink 32
    energy 32 everyth 32 horribl 32 incision 32 joint 32 last 32 ooz 32 pillow 32 purpl 32 put 32 swell 32 week 32
    $muddled 31 $sugar_is_fine 31 boat 31 both 31 cream 31 mix 31 morn 31 stiff 31 sunday 31 walk 31 $blood 30
    $stinger 30 bathroom 30 cuff 30 end 30 every 30 exhaust 30 finger 30 medication 30 monday 30 offic 30 quit 30
    replac 30 ring 30 shoe 30 stuff 30 till 30 warm 30 wash 30 block 29 chair 29 funny 29 itchy 29 kill 29 miss 29
    nurs 29 push 29 rash 29 red 29 same 29 spot 29 strong 29 way 29 assist 28 check 28 difficulty 28 fine 28 foot 28
    goe 28 okay 28 sleep 28 terribl 28 time 28 who 28 whole 28 $facility 27 $medicine 27 $opioid 27 $swollen 27 did 27
    eat 27 if 27 lab 27 look 27 month 27 much 27 normal 27 nose 27 really 27 stand 27 ten 27 these 27 toilet 27 wound 27
    $food 26 $rash 26 $shaking 26 bone 26 live 26 neck 26 ago 25 dark 25 eight 25 emergency 25 open 25 pale 25 told 25
    twice 25 $allergen 24 $blue 24 $drug 24 $stop 24 fight 24 phone 24 round 24 sleepy 24 tonight 24 $eye 23 ankl 23
    ey 23 five 23 kinda 23 sugar 23 $animal 22 $hot_day 22 $sugar 22 $unsteady 22 diabetic 22 lift 22 throat 22 want 22
    $agonal 21 $everyone 21 home 21 line 21 lying 21 need 21 pill 21 bite 20 cough 20 door 20 $diabetic 19 some 19
    stop 19 $belly 18 $pale 16 $useless 16 leg 16 $fumes 15 room 15 $pain 14 pain 14 three 14 so 13 feel 12 had 12
    keep 12 $leg 10 $woozy 10 get 10
  27: >
    stab 58 gunshot 55 shot 55 wound 54 rifl 53 impalement 52 $gun 51 shoot 51 knife 50 gun 49 holster 49 rebar 49
    bullet 48 nail 48 penetrat 48 stake 48 pistol 47 shooter 47 slash 47 $blade 46 hunt 46 mistook 46 vic 46 stick 45
    arrow 44 birdshot 44 javelin 44 pitchfork 44 platform 44 scissor 44 screwdriver 44 pellet 43 trauma 43 $saw 42 bb 42
    form 41 frame 41 hole 41 machet 41 market 41 suspect 41 caliber 40 clean 40 deer 40 drive 40 embed 40 enter 40
    entry 40 fired 40 handgun 40 heavily 40 impal 40 spear 40 alley 39 grove 39 hack 39 homemad 39 mall 39 shank 39
    boot 38 chin 38 hear 38 idiot 38 rod 38 spike 38 store 38 supply 38 trigger 38 unload 38 $go_off 37 blade 37 camp 37
    cut 37 cutter 37 discharg 37 dure 37 exit 37 outsid 37 peopl 37 pop 37 space 37 stuck 37 tent 37 custody 36
    everybody 36 fenc 36 fight 36 garden 36 handl 36 kitchen 36 many 36 neck 36 rang 36 shotgun 36 site 36 bang 35
    here 35 porch 35 put 35 seat 35 track 35 abdominal 34 bleed 34 corner 34 hide 34 himself 34 job 34 piec 34 play 34
    shoulder 34 slip 34 somewher 34 swing 34 warehous 34 $belly 33 board 33 driveway 33 foot 33 l 33 party 33 poke 33
    shirt 33 show 33 steak 33 behind 32 block 32 closet 32 counter 32 everywher 32 hit 32 iron 32 land 32 own 32
    parking 32 point 32 seventy 32 street 32 $afar 31 box 31 doubl 31 how 31 round 31 shed 31 train 31 wood 31 $blood 30
    bar 30 clear 30 fall 30 fire 30 jump 30 lying 30 saw 30 some 30 $everyone 29 $fell 29 five 29 knee 29 onto 29 who 29
    $saw_tool 28 blood 28 find 28 polic 28 wall 28 yard 28 $chest 27 $fall 27 chest 27 kick 27 nois 27 wet 27
    $hot_thing 26 $responder 26 $spike 25 move 25 pump 25 $road 24 awak 24 lock 24 make 24 open 24 $self_harm 23
    $food 21 under 21 $sport 20 finger 20 through 19 $unconscious 17 into 16 leg 16 still 14 $club 13 $pain_somewhere 13
    $public_place 13 pull 13 side 13 were 13 $low_back 12 back 12 $leg 11 hold 11 gone 10 went 10
  28: >
    stroke 56 droop 55 slur 52 suddenly 52 gibberish 51 smile 51 word 51 known 49 speech 49 ischemic 48 sag 48 $side 47
    $sudden 47 name 47 thick 47 fork 46 garbl 46 jumbl 46 spoon 46 transient 45 grip 44 lopsid 44 numb 44 properly 44
    sudden 44 crook 43 drag 43 half 43 left 43 meet 43 slurry 43 $sugar_is_fine 42 dribbl 42 vision 42 $speech 41
    clumsy 41 cup 41 hemiparesi 41 lean 41 middl 41 mumbl 41 spch 41 $unsteady 40 aphasia 40 dangl 40 fine 40 look 40
    sound 40 symptom 40 talk 40 weak 40 another 39 balanc 39 coffe 39 drool 39 lift 39 nonsens 39 normal 39 scrambl 39
    speak 39 dentist 38 drift 38 harold 38 last 38 mouth 38 nap 38 pastor 38 quarter 38 sermon 38 shade 38 slack 38
    understand 38 wrong 38 anyth 37 doubl 37 drop 37 letter 37 mush 37 phone 37 possibl 37 ten 37 tongu 37 ago 36
    drunk 36 heavy 36 lunch 36 r 36 sight 36 ask 35 marbl 35 mostly 35 move 35 stare 35 tea 35 thing 35 uneven 35
    coumadin 34 everyth 34 l 34 mailbox 34 minut 34 sentenc 34 slide 34 start 34 straight 34 text 34 using 34 walk 34
    $muddled 33 attack 33 breakfast 33 dryer 33 limp 33 m 33 or 33 pen 33 read 33 spill 33 stagger 33 teacher 33 town 33
    alert 32 chair 32 corner 32 dead 32 lose 32 onc 32 sugar 32 use 32 warfarin 32 whole 32 button 31 call 31 cheek 31
    make 31 min 31 shirt 31 strang 31 terribl 31 test 31 tip 31 $sugar 30 boat 30 bump 30 clear 30 doing 30 try 30 f 29
    know 29 sens 29 stand 29 twenty 29 couch 28 new 28 sleep 28 fish 27 funny 27 pick 27 second 27 $swollen 26 confus 26
    dizzy 26 hair 26 hanging 26 history 26 nois 26 only 26 sick 26 side 26 tell 26 want 26 what 26 black 25 diabetic 25
    too 25 work 25 $eye 24 $fell 24 $rash 24 did 24 ey 24 fall 24 lip 24 pass 24 stop 24 while 24 $stop 23 find 23
    headach 23 night 23 $fall 22 right 22 truck 22 $diabetic 21 $useless 21 arm 21 dog 21 face 21 foot 21 really 20
    vomit 20 $allergen 19 someth 19 hand 18 under 18 $current 17 $animal 15 gone 14 keep 13 $mouth 12 one 12 see 12
    $arm 11 $face 11 leg 11 wake 11 hour 10
  29: >
    motorcycl 52 vs 52 $bicycle 51 pedestrian 51 bike 50 motor 50 accident 49 rear 48 rider 48 road 48 traffic 48
    collision 47 driven 47 rollover 47 $road 46 cyclist 46 pi 46 vehicl 46 crosswalk 45 curv 45 helmet 45 interstat 45
    lane 45 scooter 45 truck 45 $vehicle_crash 44 auto 44 bicycl 44 cross 44 ditch 44 freeway 44 intersection 44
    median 44 pole 44 revers 44 swerv 44 t 44 wheeler 44 driver 43 eastbound 43 flip 43 pileup 43 ramp 43 seatbelt 43
    fog 42 guardrail 42 wreck 42 bender 41 fender 41 front 41 kroger 41 minor 41 windshield 41 canal 40 eject 40 end 40
    highway 40 hit 40 lot 40 pharmacy 40 sign 40 strike 40 airbag 39 backed 39 barrier 39 elk 39 field 39 hood 39
    injury 39 light 39 minivan 39 rout 39 tree 39 bus 38 junction 38 marina 38 mess 38 plane 38 semi 38 taxi 38
    entrapment 37 harley 37 mirror 37 other 37 parking 37 pin 37 plow 37 spin 37 tow 37 upsid 37 wheel 37 bean 36
    bridg 36 dairy 36 dashboard 36 each 36 flood 36 garbag 36 handlebar 36 hous 36 knock 36 mill 36 seven 36 small 36
    smash 36 boat 35 bone 35 clip 35 femur 35 marker 35 motorcyclist 35 mph 35 northbound 35 oncom 35 plate 35
    roadway 35 skid 35 southbound 35 speed 35 them 35 throw 35 westbound 35 $go_off 34 brake 34 bypass 34 dump 34
    ninth 34 nowher 34 roll 34 behind 33 bumper 33 check 33 crash 33 delivery 33 dirt 33 fenc 33 fifth 33 horn 33
    neck 33 pts 33 stall 33 stop 33 train 33 $stop 32 belt 32 block 32 county 32 creek 32 elderly 32 lady 32 main 32
    oak 32 roof 32 school 32 several 32 shaken 32 steer 32 street 32 after 31 drive 31 float 31 fly 31 insid 31 lawn 31
    pastur 31 pregnant 31 rail 31 ball 30 board 30 driveway 30 everywher 30 fractur 30 laid 30 occupant 30 outsid 30
    peopl 30 pond 30 unknown 30 both 29 bump 29 conscious 29 crack 29 cry 29 deer 29 deploy 29 drag 29 eleven 29 ice 29
    moan 29 oh 29 open 29 seat 29 sens 29 smoke 29 utility 29 wrap 29 blow 28 center 28 complain 28 door 28 flame 28
    mall 28 older 28 patch 28 shoulder 28 across 27 few 27 glass 27 god 27 huge 27 under 27 $everyone 26 bad 26 break 26
    car 26 fine 26 mile 26 month 26 okay 26 $food 25 bent 25 ground 25 smell 25 $pregnant 24 $vehicle 24 bang 24
    bleed 24 gas 24 lying 24 middl 24 more 24 sink 24 wire 24 $afar 23 $fuel 23 $fumes 23 $rash 23 $sudden 23 fast 23
    morn 23 round 23 slide 23 ten 23 turn 23 walk 23 would 23 yard 23 yell 23 b 22 chest 22 dead 22 go 22 line 22
    nose 22 start 22 watch 22 window 22 $chest 21 $public_place 21 garag 21 hard 21 headach 21 knee 21 park 21 stiff 21
    $animal 20 kinda 20 look 20 $blood 19 $crash 19 cut 19 hear 19 $allergen 18 $muddled 18 $unconscious 18 into 18
    need 18 $hot 16 $hot_thing 16 $swollen 16 abdominal 16 $belly 15 $current 15 $heavy 15 $hit 15 side 15 by 13 run 13
    $roadside 12 $spike 12 pain 12 $missile 11 $pain 11 $low_back 10 back 10 through 10
  30: >
    dislocat 53 wrestl 52 fractur 51 injur 51 tackl 51 football 50 tailgat 50 amputation 49 ankl 49 kneecap 49
    trampolin 49 traumatic 49 disloc 48 injury 48 sideway 48 soccer 48 trauma 48 ball 47 $sport 46 deform 46 finger 46
    pop 46 slam 46 saw 45 bent 44 coach 44 collarbon 44 crook 44 dumbbell 44 handspr 44 softball 44 toe 44 baseball 43
    blender 43 crush 43 grapefruit 43 knee 43 lump 43 pallet 43 player 43 safe 43 shoulder 43 sledg 43 snap 43 swung 43
    $saw_tool 42 break 42 daze 42 game 42 land 42 shelf 42 size 42 splitter 42 squash 42 weight 42 bat 41 bend 41
    clash 41 extra 41 hat 41 huge 41 jitsu 41 jiu 41 kneed 41 lacross 41 limb 41 pitcher 41 winch 41 angl 40 beam 40
    crack 40 danc 40 door 40 flat 40 gym 40 jam 40 log 40 rebound 40 remember 40 splint 40 sprain 40 star 40 tip 40
    cinder 39 concussion 39 elbow 39 golf 39 hockey 39 possibl 39 question 39 serv 39 shouldnt 39 skateboard 39 smash 39
    them 39 wrench 39 foot 38 jack 38 reach 38 wood 38 cabinet 37 cast 37 drop 37 end 37 fourteen 37 mower 37 s 37
    scaffold 37 seventeen 37 shut 37 ski 37 strip 37 tenni 37 tooth 37 tv 37 wobbly 37 again 36 heel 36 split 36 wipe 36
    wrong 36 basketball 35 board 35 bone 35 boot 35 cabl 35 catch 35 free 35 rag 35 ring 35 tabl 35 templ 35 whip 35
    wrist 35 $saw 34 abov 34 ask 34 baggi 34 bruis 34 dive 34 hanging 34 hoars 34 mess 34 pipe 34 play 34 rib 34
    trail 34 way 34 check 33 drive 33 egg 33 helmet 33 hit 33 move 33 practic 33 purpl 33 stick 33 swing 33 team 33
    bag 32 bar 32 block 32 box 32 court 32 cut 32 hammer 32 new 32 roll 32 same 32 socket 32 twist 32 walk 32 wrap 32
    blow 31 fenc 31 look 31 nail 31 shop 31 stove 31 top 31 where 31 $machine 30 $swollen 30 $unsteady 30 edg 30
    field 30 fly 30 funny 30 hole 30 jump 30 mouth 30 stand 30 stood 30 did 29 hear 29 hip 29 iron 29 jaw 29 kill 29
    line 29 pale 29 round 29 while 29 yo 29 kick 28 nose 28 piec 28 between 27 lose 27 low 27 onto 27 slide 27 sound 27
    step 27 gun 26 limp 26 second 26 throat 26 tight 26 under 26 $blue 25 $muddled 25 across 25 big 25 himself 25
    $current 24 $food 24 $gun 24 hard 24 ice 24 neck 24 twice 24 $self_harm 23 bed 23 swell 23 $agonal 22 $allergen 22
    fall 21 really 21 vomit 21 $burner 20 $fell 20 $belly 19 $pale 19 abdominal 19 $chest 18 $hot_thing 18 chest 18
    $fall 17 arm 17 head 17 $leg 15 $arm 14 $hit 14 hand 13 leg 13 side 12 take 12 $crash 11 $limb 11 were 11
    $missile 10 $spike 10 into 10 off 10
  31: >
    syncope 58 faint 53 nearly 50 almost 49 consciousness 49 normally 49 unconscious 49 stood 48 swoon 48 pass 47 pew 47
    regular 47 respond 47 unresponsiv 47 church 45 graduation 45 syncopal 45 choir 44 few 44 near 44 pale 44 black 43
    draw 43 keel 43 knew 43 rubber 43 $collapsed 42 activity 42 needl 42 normal 42 second 42 $unconscious 41 brief 41
    evening 41 fine 41 slump 41 world 41 awak 40 collaps 40 color 40 concert 40 hairdresser 40 limp 40 round 40 sack 40
    snore 40 tunnel 40 woozy 40 bingo 39 carpet 39 caus 39 ceremony 39 episod 39 lighthead 39 loss 39 moment 39 nap 39
    nice 39 o 39 okay 39 pinch 39 shaken 39 thirty 39 twice 39 white 39 yr 39 bridesmaid 38 checkout 38 depot 38
    embarrass 38 evenly 38 ring 38 sheet 38 vow 38 altar 37 bring 37 chair 37 crumpl 37 drift 37 everyth 37 quick 37
    remember 37 why 37 again 36 blank 36 dark 36 f 36 hallway 36 line 36 mayb 36 shower 36 tattoo 36 toilet 36 $pale 35
    chin 35 doe 35 goe 35 gray 35 pharmacy 35 post 35 recliner 35 server 35 sip 35 tabl 35 warm 35 blood 34 bus 34
    catch 34 how 34 slide 34 stand 34 third 34 today 34 against 33 counter 33 drop 33 ear 33 laid 33 morn 33 passing 33
    scare 33 then 33 thump 33 train 33 vision 33 while 33 asleep 32 brush 32 ceil 32 dure 32 flutter 32 rag 32 steady 32
    thing 32 wall 32 minut 31 next 31 talk 31 yell 31 anyth 30 dinner 30 find 30 give 30 good 30 kitchen 30 roll 30
    seat 30 unknown 30 urinat 30 after 29 bump 29 close 29 front 29 make 29 shop 29 time 29 work 29 $blood 28 cold 28
    ey 28 hair 28 hard 28 saw 28 $eye 27 bathroom 27 couch 27 felt 27 know 27 lower 27 only 27 puls 27 $speech 26
    lose 26 sleep 26 want 26 x 26 $saw_tool 25 as 25 breath 25 funny 25 too 25 $fall 24 $pulse 24 call 24 did 24
    dizzy 24 move 24 sound 24 turn 24 $rash 23 cough 23 every 23 gas 23 hear 23 knee 23 light 23 lock 23 night 23
    start 23 sweat 23 ten 23 wet 23 $fuel 22 bed 22 cry 22 foot 22 hot 22 last 22 look 22 open 22 try 22 put 21
    really 21 fall 20 lying 20 $down 19 $fell 19 $heart 19 $hot 19 hit 19 wake 19 $saw 18 $woozy 17 $fumes 16
    $sedated 16 $fit_sign 15 went 15 $lively 14 $lying 14 keep 14 around 12 $floor 10 $useless 10 floor 10 see 10 so 10
  32: >
    activation 54 medical 54 lifelin 52 hangup 51 unknown 51 ambulanc 50 help 50 pendant 50 welfar 50 button 49 quick 49
    alarm 48 callback 48 sidewalk 48 residenc 47 tvs 47 contact 46 disconnect 46 upstair 46 bench 45 could 45 doorway 45
    problem 45 what 45 hang 44 if 44 info 44 nobody 44 ohio 44 subscriber 44 asleep 43 check 43 crowd 43 hear 43
    track 43 video 43 ambulancia 42 dumpster 42 favor 42 languag 42 por 42 relay 42 sos 42 yell 42 alon 41 build 41
    grass 41 keyholder 41 lockbox 41 lying 41 newspaper 41 security 41 shout 41 stairwell 41 street 41 wrong 41
    activat 40 adt 40 brown 40 bus 40 call 40 door 40 downstair 40 intercom 40 passerby 40 pictur 40 rang 40 state 40
    tray 40 wheel 40 $afar 39 alway 39 camera 39 condition 39 idea 39 park 39 pile 39 shelter 39 tell 39 clerk 38
    drive 38 guardian 38 mailman 38 motel 38 mrs 38 past 38 position 38 same 38 slump 38 why 38 elderly 37 groan 37
    laundromat 37 monitor 37 next 37 or 37 pleas 37 press 37 railroad 37 reach 37 text 37 thud 37 watch 37 across 36
    balcony 36 blanket 36 curtain 36 elm 36 know 36 lock 36 lot 36 paper 36 steer 36 thump 36 told 36 wheelchair 36
    worry 36 $road 35 alley 35 bark 35 blind 35 bush 35 english 35 homeless 35 leav 35 mail 35 phone 35 servic 35
    answer 34 fourth 34 friday 34 line 34 meal 34 move 34 parking 34 ramp 34 sat 34 sent 34 tower 34 yet 34 ceil 33
    ground 33 level 33 life 33 moan 33 report 33 speak 33 spot 33 stick 33 sure 33 third 33 typ 33 behind 32 driver 32
    light 32 medication 32 near 32 need 32 passing 32 porch 32 stop 32 twelv 32 $stop 31 day 31 drop 31 field 31 saw 31
    voic 31 insid 30 pick 30 push 30 road 30 wave 30 $collapsed 29 $machine 29 alert 29 hall 29 here 29 make 29
    someth 29 store 29 then 29 $go_off 28 $saw_tool 28 away 28 hous 28 offic 28 shut 28 window 28 yesterday 28
    $responder 27 attack 27 big 27 cord 27 drunk 27 fast 27 half 27 heart 27 look 27 much 27 pump 27 scream 27 sinc 27
    six 27 slide 27 unit 27 $speech 26 again 26 cut 26 dead 26 morn 26 outsid 26 whole 26 $heart 25 gas 25 knock 25
    sick 25 sleep 25 step 25 wall 25 $fuel 24 dog 24 go 24 too 24 talk 23 time 23 $animal 22 $medicine 22 $muddled 22
    foot 22 open 22 under 22 awak 21 week 21 $saw 20 $current 19 $fumes 18 $lying 18 $public_place 18 $unconscious 15
    see 15 that 15 can 13 $floor 12 $vehicle 11 car 11 floor 11 $down 10 an 10 for 10 from 10 thi 10
  33: >
    transfer 58 interfacility 56 bls 54 palliativ 54 care 52 stabl 51 stretcher 51 discharg 50 hospic 50 hospital 50
    order 50 $facility 49 accept 49 admit 49 inpatient 49 skill 49 transport 49 unit 49 als 48 doctor 48 paperwork 48
    university 48 comfort 47 gurney 47 valley 47 vital 47 abnormal 46 appointment 46 arrang 46 cath 46 county 46
    direct 46 foley 46 lab 46 lakesid 46 manor 46 nurs 46 ready 46 rehab 46 replacement 46 sent 46 $clinician 45
    center 45 ed 45 mercy 45 need 45 routin 45 intensiv 44 replac 44 want 44 comfortabl 43 ct 43 medically 43
    physician 43 ray 43 ride 43 tube 43 book 42 charg 42 emergency 42 facility 42 g 42 measur 42 pine 42 respit 42
    admission 41 bound 41 neonatal 41 return 41 riversid 41 send 41 st 41 team 41 ward 41 birchwood 40 chart 40 drip 40
    fourth 40 maplewood 40 per 40 picc 40 schedul 40 shady 40 transfusion 40 vent 40 acut 39 campus 39 case 39
    community 39 hemoglobin 39 heparin 39 higher 39 home 39 hosp 39 imag 39 infirmary 39 jail 39 management 39 mr 39
    nicu 39 nonemergency 39 provider 39 regional 39 sunris 39 term 39 bring 38 court 38 critical 38 elm 38 northsid 38
    rao 38 afternoon 37 ann 37 baselin 37 clinic 37 coordinator 37 dialysi 37 family 37 grove 37 hi 37 karen 37 luke 37
    manager 37 memorial 37 oak 37 ridg 37 would 37 bed 36 brought 36 control 36 iv 36 mapl 36 receiv 36 urgent 36
    vascular 36 potassium 35 town 35 trauma 35 along 34 ambulanc 34 general 34 move 34 other 34 wheelchair 34
    delivery 33 gastrointestinal 33 main 33 psychiatric 33 $pulse 32 call 32 clear 32 go 32 here 32 labor 32 request 32
    sign 32 surgery 32 symptom 32 x 32 level 31 long 31 who 31 feed 30 trip 30 monitor 29 truck 29 antibiotic 28 f 28
    hall 28 hous 28 oxygen 28 $animal 27 ground 27 normal 26 bleed 25 heart 25 step 25 across 24 attack 24 fever 24
    $blood 23 $heart 23 $sudden 23 line 23 month 23 swell 23 or 22 put 22 blood 20 $swollen 19 $allergen 18 room 18
    $fall 16 chest 16 thi 16 $chest 15 for 12 going 12 take 12 from 11
  34: >
    automatic 54 notification 54 onstar 54 crash 53 automat 52 detect 52 impact 52 detection 51 telematic 51 airbag 50
    iphon 50 occupant 50 report 50 signal 49 $vehicle_crash 48 advisor 48 alert 48 coordinat 48 deployment 48 deploy 47
    vehicl 47 collision 46 follow 46 member 46 messag 46 starlink 46 subaru 46 connect 45 frontal 45 owner 45 respons 45
    automatically 43 center 43 severe 43 location 42 receiv 42 ford 40 gps 40 insuranc 40 jeep 40 latitud 40 longitud 40
    nissan 40 occur 40 phone 40 record 40 register 40 safety 40 servic 40 sirius 40 system 40 toyota 40 xm 40
    assistanc 39 bmw 39 emergency 39 googl 39 hyundai 39 kia 39 merced 39 pixel 39 rollover 39 voic 39 chevy 38 fleet 38
    map 38 movement 38 taho 38 watch 38 wearer 38 app 37 contact 37 driver 37 guardian 37 may 37 sos 37 trigger 37
    unknown 37 hello 36 highway 36 rais 36 sent 36 user 36 cabin 35 call 35 front 35 life 35 subscriber 35 appl 34
    devic 34 injury 34 sensor 34 after 33 team 33 assist 32 ditch 32 g 32 $user 31 alon 31 answer 31 hear 31 moan 31
    show 31 accident 30 press 30 speak 30 monitor 28 pin 28 $speech 26 as 26 give 26 help 26 wrist 26 $unconscious 25
    high 25 $machine 23 hard 23 truck 23 $road 22 here 22 line 22 need 21 $food 19 $vehicle 17 thi 17 $crash 16 car 16
    an 11 from 11
  36: >
    outbreak 48 covid 46 tast 46 expos 45 contagious 43 mask 41 isolation 40 pandemic 40 quarantin 40 positiv 37
    chill 34 fever 33 test 33 lose 30 smell 29 cough 27
  37: >
    evaluation 50 request 46 clinic 43 facility 43 evaluat 41 practitioner 41 nurs 34 $facility 33 doctor 33
    $clinician 32 emergency 30 would 30
  38: >
    secur 51 deputy 48 scene 46 $responder 45 ems 45 officer 45 request 45 custody 44 engin 43 location 42 cole 40
    diaz 40 dispatch 39 sheriff 39 trooper 39 polic 38 ambulanc 34 transport 34 ask 33 traffic 30 medical 29 unit 29
    $burner 28 roll 24 $road 21 need 21 $stop 20 stop 20
