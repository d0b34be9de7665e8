# How much each stem and group speaks for each card. `python -m tools.learn_words` writes this file: do not edit it.

word_weights:
  1: >
    abdominal 46 $belly 45 crohn 45 groin 44 upper 44 lower 43 appendix 42 curl 42 cyst 42 navel 42 ovary 42 testicl 42
    ulcer 42 bulg 41 greasy 41 bloat 40 doubl 40 gnaw 40 knot 40 pancreatiti 40 waist 40 brown 39 cramp 39 hernia 39
    period 39 straight 39 unbearabl 39 diverticuliti 38 drum 38 flare 38 hunch 38 ibuprofen 38 meal 38 pelvi 38
    tonight 38 wors 38 kill 37 pulsat 37 sharp 37 twist 37 waistband 37 x 37 distend 36 excruciat 36 fatty 36 hrs 36
    menstrual 36 pelvic 36 privat 36 quadrant 36 scrotum 36 sinc 36 spicy 36 touch 36 antacid 35 bad 35 bathmat 35
    belch 35 beltlin 35 burning 35 burst 35 coliti 35 colon 35 colostomy 35 fetal 35 gallbladder 35 ghost 35 groan 35
    guard 35 intestin 35 low 35 nausea 35 never 35 pancrea 35 pepto 35 ribcag 35 tender 35 til 35 tough 35 usually 35
    writh 35 aneurysm 34 class 34 constipat 34 diaper 34 fry 34 gastric 34 lit 34 may 34 nauseous 34 six 34 yeah 34
    after 33 bore 33 bowel 33 burp 33 eat 33 ever 33 gallston 33 liver 33 lunch 33 middl 33 noth 33 problem 33
    rebound 33 reception 33 swear 33 vomit 33 weekend 33 chicken 32 day 32 draw 32 fourteen 32 hold 32 instead 32
    jelly 32 loss 32 push 32 sudden 32 swell 32 well 32 yell 32 big 31 different 31 fifty 31 history 31 moan 31
    monday 31 scream 31 side 31 sip 31 someth 31 stitch 31 tum 31 $side 30 better 30 bypass 30 comfortabl 30 coupl 30
    dinner 30 hi 30 knee 30 lump 30 part 30 rip 30 surgery 30 that 30 twice 30 when 30 year 30 along 29 as 29 blanket 29
    button 29 gym 29 live 29 offic 29 pace 29 press 29 pretty 29 really 29 so 29 sure 29 $sudden 28 $unsteady 28
    across 28 build 28 goe 28 hard 28 if 28 left 28 lying 28 onc 28 pale 28 rest 28 right 28 rigid 28 stand 28
    temperatur 28 tuesday 28 $swollen 27 ago 27 away 27 breastbon 27 bump 27 chill 27 cry 27 even 27 floor 27 insid 27
    only 27 ten 27 tight 27 wave 27 yo 27 $hot 26 $pale 26 anyth 26 awful 26 bag 26 kinda 26 know 26 last 26 puls 26
    tear 26 week 26 weight 26 bone 25 deep 25 f 25 purpl 25 again 24 blade 24 fever 24 gray 24 night 24 roll 24 told 24
    watch 24 wrong 24 yesterday 24 bathroom 23 bed 23 drink 23 fine 23 hip 23 rib 23 step 23 sweat 23 walk 23 whole 23
    $food 22 $pulse 22 gas 22 home 22 littl 22 morn 22 under 22 were 22 $fuel 21 $machine 21 $rash 21 move 21 or 21
    start 21 $pain 20 pain 20 time 20 $blade 19 $blue 19 $pain_somewhere 19 $pregnant 19 $sport 19 baby 19 find 19
    shoulder 19 sit 19 wake 19 $heart 18 $medicine 18 think 18 water 18 $agonal 17 $saw 17 $fumes 16 car 16 $meal 14
    $chest 13 $swallow 12 thi 12 $low_back 11 $squeeze 11 had 10
  2: >
    allergic 51 envenomation 50 unrecognizabl 50 anaphylaxi 49 bee 49 itch 49 sting 49 $stinger 48 hive 48 reaction 48
    wasp 48 welt 48 nest 47 ant 46 latex 46 peanut 46 epi 45 insect 45 new 45 $allergen 44 $rash 44 allergy 44
    benadryl 44 scorpion 44 shrimp 44 snake 44 spider 43 antibiotic 42 brand 42 dy 42 mound 42 recogniz 42 sauc 42
    soda 42 spread 42 swarm 42 blotchy 41 cooki 41 epipen 41 everywher 41 first 41 hoars 41 huge 41 injector 41 must 41
    cream 40 eav 40 lip 40 size 40 stingray 40 tongu 40 used 40 flush 39 glove 39 infusion 39 itchy 39 scratch 39
    wheez 39 $swollen 38 amoxicillin 38 antihistamin 38 auto 38 balloon 38 crab 38 dip 38 jiggl 38 lisinopril 38
    muscl 38 smaller 38 splotchy 38 stinger 38 swell 38 throat 38 widow 38 garter 37 hornet 37 ingredient 37 lotion 37
    mango 37 milk 37 nut 37 sesam 37 shellfish 37 thai 37 trim 37 venom 37 bump 36 dentist 36 egg 36 els 36 granola 36
    j 36 jellyfish 36 kiss 36 lobster 36 pb 36 puff 36 rais 36 raspy 36 rattlesnak 36 scratchy 36 swap 36 wheezy 36
    cover 35 dose 35 dyed 35 funny 35 give 35 hardly 35 hedg 35 mayb 35 scrambl 35 time 35 toe 35 alway 34 bite 34
    close 34 coil 34 eat 34 fang 34 hike 34 ok 34 rash 34 tingl 34 toung 34 waiter 34 woodpil 34 yellowjacket 34
    $food 33 ankl 33 birthday 33 cashew 33 creek 33 ct 33 eyelid 33 fat 33 neck 33 possibl 33 surf 33 whip 33 ago 32
    bunch 32 claw 32 intensiv 32 mow 32 pill 32 rattl 32 red 32 start 32 thought 32 trail 32 twenty 32 iron 31 main 31
    nearly 31 patch 31 pen 31 raw 31 strang 31 $medicine 30 better 30 bottom 30 bright 30 cramp 30 face 30 history 30
    mower 30 offic 30 palm 30 place 30 sat 30 shed 30 shoe 30 spot 30 step 30 swallow 30 black 29 clean 29 clear 29
    home 29 nine 29 pale 29 think 29 $eye 28 long 28 mix 28 okay 28 park 28 party 28 seven 28 some 28 ten 28 those 28
    whole 28 $hardly 27 bar 27 care 27 drive 27 ear 27 ey 27 faint 27 hole 27 lab 27 mark 27 mouth 27 told 27 x 27
    drool 26 fire 26 pick 26 someth 26 today 26 voic 26 what 26 while 26 garag 25 ground 25 hair 25 half 25 hour 25
    insid 25 kinda 25 minut 25 shut 25 twice 25 yard 25 $everyone 24 $hot_thing 24 $overheated 24 baby 24 dizzy 24
    four 24 scream 24 $pale 23 after 23 air 23 as 23 big 23 $cant_breathe 22 $speech 22 abdominal 22 awak 22 both 22
    end 22 hard 22 hot 22 month 22 pressur 22 put 22 talk 22 $belly 21 breath 21 cough 21 sweat 21 too 21 wake 21
    blood 20 call 20 catch 20 foot 20 himself 20 $hot 19 last 19 right 19 vomit 19 $saw 18 left 18 $blood 17 arm 17
    that 17 $animal 15 $meal 15 $swallow 14 had 14 $mouth 12 $small_thing 11 $indoors 10 all 10 feel 10
  3: >
    animal 49 bite 49 dog 49 raccoon 49 bull 48 pet 48 hoof 46 stray 46 cow 45 nip 45 tear 45 tusk 45 $animal 44
    antler 44 cat 44 hors 44 loos 44 cheek 43 circl 43 punctur 43 farrier 42 groomer 42 hog 42 trash 42 barn 41 fox 41
    mailman 41 rooster 41 spur 41 bison 40 leash 40 owner 40 pack 40 packag 40 pen 40 pit 40 rottweiler 40 stall 40
    toss 40 tourist 40 alligator 39 bear 39 collar 39 coyot 39 growl 39 kennel 39 puppy 39 snarl 39 squirrel 39
    terrier 39 thin 39 yrs 39 breed 38 but 38 chew 38 corral 38 feral 38 herd 38 jog 38 muzzl 38 paw 38 ram 38
    shepherd 38 shred 38 snap 38 wild 38 zoo 38 against 37 backyard 37 buck 37 flesh 37 latch 37 laundry 37 mare 37
    park 37 polic 37 raby 37 shark 37 spook 37 vaccinat 37 carrier 36 chunk 36 conscious 36 controll 36 copperhead 36
    crate 36 fang 36 gate 36 l 36 pastur 36 spaniel 36 stallion 36 swung 36 yard 36 $go_for 35 bedroom 35 charg 35
    family 35 farm 35 horn 35 littl 35 sixty 35 tom 35 tooth 35 $responder 34 between 34 claw 34 deliver 34 feed 34
    sand 34 several 34 sink 34 surfer 34 bat 33 cabin 33 coil 33 control 33 good 33 hole 33 hood 33 laid 33
    rattlesnak 33 ridg 33 stomp 33 thinner 33 tied 33 woodpil 33 wrist 33 aisl 32 bark 32 flap 32 foam 32 hike 32
    right 32 rip 32 shut 32 arm 31 pond 31 strang 31 act 30 attack 30 bend 30 boot 30 close 30 fight 30 finger 30
    mark 30 snake 30 stagger 30 walk 30 abov 29 another 29 fenc 29 grab 29 hanging 29 lung 29 near 29 new 29 nine 29
    past 29 scratch 29 swell 29 bleed 28 bone 28 clean 28 hold 28 jaw 28 long 28 piec 28 reach 28 shoulder 28 street 28
    trail 28 tree 28 work 28 $blood 27 $go_off 27 $stinger 27 catch 27 deep 27 five 27 knock 27 next 27 open 27 pick 27
    scream 27 when 27 year 27 ankl 26 blood 26 ground 26 jump 26 kinda 26 lip 26 mix 26 skin 26 strike 26 throw 26
    while 26 face 25 round 25 too 25 try 25 turn 25 $swollen 24 dead 24 head 24 $caustic 23 $everyone 23 $muddled 23
    $side 23 after 23 both 23 lock 23 room 23 sick 23 $unsteady 22 four 22 home 22 line 22 neck 22 red 22 wake 22
    foot 21 sit 21 someth 21 $food 20 $road 20 $self_harm 20 $shaking 20 baby 20 so 20 talk 20 $eye 19 $poison 19 ey 19
    abdominal 18 car 18 $belly 17 $maul 16 $speech 16 by 16 chest 16 $chest 15 old 14 leg 13 $arm 11 $indoors 11
    $public_place 11 hand 10 take 10
  4: >
    assault 54 rape 51 violent 49 beat 48 domestic 48 violenc 48 barb 47 punch 46 sex 46 argument 45 bruis 45 fight 45
    kick 45 purs 45 gang 44 mad 44 stun 44 bouncer 43 caregiver 43 closet 43 polic 43 removal 43 shove 43 sucker 43
    tase 43 w 42 wed 42 enrt 41 $responder 40 babysitter 40 bar 40 fist 40 injury 40 mark 40 pleas 40 slam 40 throw 40
    till 40 battery 39 beating 39 cafeteria 39 clerk 39 cop 39 dresser 39 holdup 39 siren 39 slap 39 taser 39 vic 39
    whisper 39 asleep 38 assailant 38 attacker 38 bully 38 choke 38 consent 38 drunk 38 fled 38 forc 38 groom 38 rib 38
    scuffl 38 show 38 skateboard 38 threaten 38 tied 38 afraid 37 angry 37 bunch 37 cashier 37 cloth 37 club 37 date 37
    drug 37 hall 37 intruder 37 jealous 37 rage 37 restrain 37 rob 37 stapler 37 stole 37 wallet 37 weapon 37
    bathroom 36 brawl 36 bust 36 drag 36 hide 36 home 36 knock 36 nobody 36 some 36 stomp 36 whack 36 alley 35 argu 35
    cane 35 concret 35 daze 35 game 35 grab 35 knuckl 35 raspy 35 secur 35 steal 35 strangl 35 touch 35 voic 35 $gun 34
    behind 34 bus 34 hoars 34 homeless 34 lock 34 older 34 quiet 34 star 34 told 34 town 34 break 33 bush 33 cover 33
    dure 33 everybody 33 eyebrow 33 gun 33 hit 33 leav 33 nose 33 pistol 33 place 33 scene 33 split 33 will 33 bleed 32
    counter 32 ground 32 jump 32 party 32 scratch 32 sens 32 suspect 32 yet 32 crack 31 curb 31 did 31 done 31 face 31
    glass 31 head 31 hurry 31 laid 31 pregnant 31 scare 31 think 31 tooth 31 trail 31 $go_for 30 fired 30 hold 30
    pace 30 porch 30 swell 30 swing 30 twist 30 who 30 against 29 bang 29 hear 29 peopl 29 scream 29 store 29 used 29
    walk 29 another 28 away 28 f 28 five 28 hip 28 jaw 28 shower 28 strike 28 befor 27 fly 27 kitchen 27 left 27 neck 27
    outsid 27 shut 27 then 27 $blood 26 $drug 26 $everyone 26 $sport 26 b 26 belt 26 cut 26 driver 26 hospital 26
    lose 26 night 26 phone 26 tear 26 yell 26 yesterday 26 $eye 25 $poison 25 $self_harm 25 $swollen 25 arm 25 attack 25
    bottl 25 ey 25 gas 25 light 25 look 25 month 25 shake 25 tabl 25 wall 25 want 25 $fuel 24 $muddled 24 across 24
    car 24 chair 24 cold 24 next 24 start 24 throat 24 unconscious 24 were 24 $pregnant 23 $speech 23 black 23 finger 23
    go 23 here 23 last 23 lip 23 someth 23 both 22 mouth 22 need 22 wake 22 $unconscious 21 ago 21 door 21 floor 21
    lying 21 room 21 sit 21 when 21 $afar 20 hour 20 time 20 $shaking 19 $stop 19 abdominal 19 stop 19 $belly 18
    $fumes 18 $hit 18 breath 14 $club 13 into 13 $crash 12 $floor 11 $public_place 11 $vehicle 10 had 10
  5: >
    sciatica 51 disc 50 spasm 50 straighten 50 kidney 49 spine 49 stone 48 mattress 47 bent 45 flank 45 osteoporosi 45
    sneez 45 furnitur 44 lower 44 tie 43 deadlift 42 ambulat 41 nontraumatic 41 bad 40 herniat 40 couch 39 garden 39
    lumbar 39 sacrum 39 vertebra 39 whenever 39 ballgam 38 butt 38 buttock 38 intens 38 lock 38 low 38 move 38 mulch 38
    toward 38 twist 38 unreal 38 beltlin 37 chiropractor 37 crumbl 37 fusion 37 numb 37 relaxer 37 scoliosi 37 small 37
    stenosi 37 box 36 pink 36 shoe 36 trunk 36 blade 35 electricity 35 flare 35 manag 35 middl 35 nerv 35 comfortabl 34
    passing 34 shovel 34 sudden 34 tailbon 34 toilet 34 abov 33 bend 33 or 33 place 33 seiz 33 sit 33 today 33 use 33
    wors 33 kill 32 morn 32 pace 32 someth 32 while 32 year 32 $shaking 31 ago 31 bed 31 driveway 31 felt 31 hall 31
    lift 31 live 31 seventy 31 so 31 terribl 31 urinat 31 $low_back 30 awful 30 back 30 build 30 four 30 roll 30
    sleep 30 usually 30 wet 30 $sudden 29 bag 29 befor 29 goe 29 grab 29 pad 29 pinch 29 walk 29 $blade 28 another 28
    any 28 flat 28 front 28 himself 28 if 28 shoulder 28 tonight 28 wave 28 work 28 yesterday 28 yo 28 heat 27 help 27
    hip 27 knee 27 month 27 much 27 pick 27 pill 27 scream 27 tear 27 week 27 between 26 left 26 rib 26 round 26
    shock 26 that 26 think 26 watch 26 $saw 25 $sport 25 again 25 anyth 25 right 25 stiff 25 way 25 $hot_day 24
    $medicine 24 both 24 did 24 side 24 try 24 lying 23 make 23 room 23 stand 23 sweat 23 too 23 wake 23 cough 22
    foot 22 really 22 stuck 22 $seizure 21 day 21 floor 21 $side 20 under 20 vomit 20 $pale 19 car 19 $current 18
    $pain 18 pain 18 get 10 leg 10 thi 10 went 10
  6: >
    respiratory 51 inhaler 50 asthma 49 difficulty 48 distress 47 oxygen 47 short 47 copd 46 $cant_breathe 45
    breathless 45 struggl 45 lung 44 pneumonia 43 suction 43 tracheostomy 43 air 42 atk 42 breather 42 concentrator 42
    dusky 42 exac 42 pant 42 puff 42 bark 41 crackl 41 failur 41 grunt 41 upright 41 wheez 41 wind 41 albuterol 40
    empty 40 enough 40 liter 40 rsv 40 australia 39 bronchiti 39 fibrosi 39 finish 39 really 39 straw 39 emphysema 38
    neb 38 nebulizer 38 sentenc 38 skinny 38 tall 38 breath 37 cancer 37 fill 37 hard 37 lie 37 noisy 37 rattl 37
    squeak 37 work 37 fast 36 huff 36 hunch 36 nostril 36 ra 36 seal 36 sound 36 tripod 36 bob 35 bolt 35 crawl 35
    fingernail 35 nine 35 recliner 35 suck 35 used 35 congest 34 croup 34 heav 34 history 34 lasix 34 mucus 34 other 34
    percent 34 phlegm 34 pillow 34 problem 34 prop 34 school 34 smoker 34 smother 34 sudden 34 suffocat 34 treatment 34
    twice 34 wors 34 bilat 33 bipap 33 blue 33 bubbly 33 cannula 33 cough 33 cpap 33 flat 33 hurry 33 lean 33
    oximeter 33 rib 33 time 33 ventilator 33 $blue 32 $sudden 32 badly 32 laundromat 32 newborn 32 percolator 32
    pulmonary 32 so 32 spare 32 steamy 32 tank 32 tight 32 when 32 whenever 32 whistl 32 $agonal 31 aid 31 bother 31
    edg 31 forty 31 home 31 later 31 mrs 31 nois 31 okafor 31 pink 31 rattly 31 replacement 31 seem 31 sleepover 31
    tonight 31 worn 31 $speech 30 $swollen 30 cave 30 clip 30 could 30 cross 30 every 30 fluid 30 forward 30 gurgl 30
    lip 30 nerv 30 ninety 30 nowher 30 phone 30 plug 30 positiv 30 runner 30 scare 30 seventy 30 usual 30 vent 30
    attack 29 christma 29 coupl 29 deep 29 done 29 each 29 fifty 29 five 29 full 29 gasp 29 level 29 low 29 month 29
    only 29 race 29 sheet 29 show 29 sit 29 six 29 sorry 29 talk 29 trunk 29 tuesday 29 turn 29 word 29 being 28
    catch 28 covid 28 fever 28 power 28 rescu 28 start 28 after 27 alon 27 chimney 27 cold 27 drift 27 flare 27 foam 27
    heart 27 look 27 lying 27 make 27 monday 27 onc 27 real 27 test 27 than 27 top 27 twelv 27 wake 27 baby 26 brush 26
    finger 26 fly 26 more 26 quit 26 room 26 sat 26 week 26 $heart 25 act 25 any 25 barely 25 bench 25 f 25 goe 25
    machin 25 mile 25 pick 25 pregnant 25 yo 25 $hardly 24 $pit 24 again 24 alarm 24 alert 24 bathroom 24 bed 24
    befor 24 between 24 box 24 minut 24 monitor 24 shower 24 skip 24 $afar 23 $go_off 23 b 23 bottl 23 coffe 23 hous 23
    kinda 23 last 23 squeez 23 tingl 23 year 23 yesterday 23 cat 22 drool 22 middl 22 much 22 need 22 round 22 sleepy 22
    tabl 22 tell 22 thing 22 tree 22 twenty 22 walk 22 $stop 21 ago 21 ankl 21 anyth 21 find 21 hear 21 high 21 line 21
    littl 21 sleep 21 swell 21 today 21 tooth 21 way 21 while 21 bad 20 four 20 garag 20 hour 20 knock 20 nurs 20 or 20
    pill 20 side 20 smoke 20 too 20 try 20 $machine 19 chest 19 day 19 sinc 19 $chest 18 $clinician 18 $current 18
    $pain_somewhere 18 $pregnant 18 water 18 $side 17 abdominal 17 stop 17 that 17 $belly 16 $poison 16 $sport 16
    head 16 $medicine 15 $fumes 14 $animal 13 like 12 get 11 pull 11 still 11
  7: >
    burn 52 explosion 50 scald 50 pot 49 blister 48 fryer 47 blow 46 greas 46 skin 46 spill 46 flame 45 oil 45 propan 45
    steam 45 tea 45 $hot_thing 44 bonfir 44 candl 44 noodl 44 peel 44 radiator 44 bubbl 43 campfir 43 coal 43 fire 43
    melt 43 pan 43 $hot 42 barbecu 42 boiling 42 burner 42 explod 42 firecracker 42 firework 42 microwav 42 mug 42
    tar 42 boiler 41 deg 41 grill 41 hot 41 mortar 41 nd 41 palm 41 $fuel 40 coffe 40 cooker 40 crock 40 drain 40
    mechanic 40 nightgown 40 opener 40 pasta 40 raw 40 sleev 40 tap 40 $burner 39 $go_off 39 acid 39 eyebrow 39
    heater 39 muffler 39 stove 39 stumbl 39 turkey 39 barefoot 38 bilat 38 brush 38 cloth 38 iron 38 leathery 38 r 38
    stamp 38 whoosh 38 beach 37 boom 37 burning 37 char 37 cool 37 cover 37 ember 37 faucet 37 fireplac 37 fuse 37
    gas 37 kettl 37 match 37 oven 37 pour 37 sizzl 37 soup 37 splash 37 straightener 37 tip 37 $fumes 36 battery 36
    bike 36 full 36 gasolin 36 lit 36 ly 36 pocket 36 robe 36 smoke 36 sock 36 taco 36 toddl 36 vape 36 apartment 35
    bang 35 carry 35 cook 35 dirt 35 flash 35 fresh 35 glove 35 hair 35 hallway 35 let 35 reek 35 stinging 35 cap 34
    cigarett 34 cup 34 go 34 knelt 34 lap 34 lighter 34 torch 34 touch 34 $gas_engine 33 catch 33 eighteen 33 flat 33
    front 33 hous 33 pant 33 peopl 33 pile 33 shirt 33 spray 33 throw 33 work 33 $bicycle 32 both 32 curl 32 flare 32
    laundry 32 reach 32 ring 32 whole 32 $swollen 31 afternoon 31 befor 31 brought 31 chemical 31 concret 31 counter 31
    curtain 31 face 31 finger 31 miss 31 paper 31 put 31 spread 31 stagger 31 white 31 wood 31 $caustic 30 $poison 30
    against 30 arm 30 black 30 bright 30 huge 30 onto 30 shower 30 across 29 grab 29 roll 29 street 29 water 29
    already 28 eat 28 himself 28 nose 28 oxygen 28 shake 28 shoe 28 wet 28 bathtub 27 fenc 27 neck 27 outsid 27 red 27
    when 27 $road 26 chest 26 door 26 road 26 window 26 wors 26 $afar 25 $chest 25 garag 25 hanging 25 littl 25 right 25
    scream 25 slide 25 $cold_day 24 $overheated 24 baby 24 light 24 next 24 pressur 24 tabl 24 truck 24 try 24 walk 24
    $unsteady 23 cold 23 knee 23 line 23 night 23 only 23 were 23 month 22 $everyone 21 $hot_liquid 21 $shaking 21
    bad 21 foot 21 last 21 left 21 open 21 some 21 $current 20 fall 20 that 20 $fell 19 $sport 19 cough 19 floor 19
    $muddled 18 side 17 pull 16 $fall 15 hand 15 leg 13 went 13 $arm 10 $caught 10 off 10
  8: >
    inhalation 54 carbon 50 monoxid 50 powder 49 ammonia 47 $gas_engine 46 chlorin 46 fume 46 generator 46 hazmat 46
    leak 46 manur 45 detector 44 pesticid 44 tank 44 woozy 44 bleach 43 paint 43 sewer 43 tanker 43 $caustic 42
    $everyone 42 alarm 42 gas 42 haze 42 hiss 42 septic 42 spray 42 strong 42 $burner 41 $fumes 41 $pit 41 cloud 41
    lighthead 41 mix 41 $fuel 40 everyon 40 exhaust 40 furnac 40 garag 40 orchard 40 smoke 40 chemistry 39 drum 39
    engin 39 envelop 39 exposur 39 forklift 39 plant 39 sick 39 bomb 38 cleaner 38 crop 38 epoxy 38 heater 38 indoor 38
    kite 38 pts 38 roach 38 rotten 38 soot 38 w 38 warn 38 $poison 37 barrel 37 basement 37 cherry 37 chirp 37 class 37
    cooler 37 cough 37 cylinder 37 evacuat 37 factory 37 farm 37 flue 37 full 37 inhal 37 mist 37 odor 37 overcom 37
    pepper 37 pit 37 respirator 37 solvent 37 stay 37 stink 37 stripper 37 toxic 37 vapor 37 ventilat 37 bucket 36
    charcoal 36 climb 36 egg 36 expos 36 freezer 36 peopl 36 pool 36 rain 36 silo 36 subway 36 ventilation 36 beep 35
    crew 35 duster 35 gag 35 headach 35 kinda 35 lab 35 lungful 35 party 35 queasy 35 smell 35 symptom 35 cat 34
    dizzy 34 everybody 34 fresh 34 green 34 hatch 34 insid 34 mask 34 nauseous 34 nitrogen 34 purg 34 set 34 storm 34
    valv 34 washer 34 welder 34 $hot_thing 33 answer 33 burning 33 chemical 33 chimney 33 cross 33 family 33 fire 33
    hack 33 hous 33 itchy 33 main 33 sleepy 33 someth 33 split 33 train 33 twitch 33 weld 33 window 33 cellar 32
    grill 32 hoars 32 snow 32 strip 32 fix 31 load 31 okay 31 open 31 oven 31 pack 31 several 31 shut 31 spill 31
    throat 31 yellow 31 apartment 30 even 30 pump 30 room 30 stall 30 stop 30 stove 30 tast 30 vent 30 $go_for 29
    $stop 29 after 29 black 29 build 29 dog 29 four 29 groggy 29 pass 29 place 29 upstair 29 $animal 28 $go_off 28
    bottl 28 close 28 find 28 lung 28 outsid 28 really 28 were 28 wheez 28 $cant_breathe 27 bathtub 27 bus 27 drool 27
    heat 27 keel 27 nausea 27 nose 27 shock 27 $unconscious 26 breath 26 car 26 clean 26 collaps 26 confus 26 dock 26
    let 26 shower 26 $allergen 25 $cold_day 25 $hot 25 first 25 high 25 if 25 six 25 toilet 25 whole 25 $collapsed 24
    $hot_day 24 $rash 24 as 24 face 24 morn 24 right 24 second 24 short 24 sinc 24 tell 24 vomit 24 wall 24 who 24
    air 23 sweat 23 too 23 unconscious 23 $muddled 22 behind 22 here 22 line 22 pressur 22 turn 22 wake 22 awak 21
    both 21 cold 21 door 21 red 21 sit 21 $pale 20 $shaking 20 hit 20 left 20 water 20 year 20 time 19 $afar 18 $eye 18
    $indoors 18 ey 18 side 18 $current 17 $chest 16 chest 16 $vehicle 13 $woozy 13 run 13 $pain_somewhere 11 went 10
  9: >
    arrest 47 cpr 46 death 46 arrival 45 code 44 dead 44 pulseless 44 compression 43 peacefully 43 progress 43 oh 42
    unresponsiv 41 agonal 40 echo 40 god 40 investigation 40 noos 40 obvious 40 prog 40 aed 39 cardiac 39 crib 39
    $collapsed 38 cold 38 collaps 38 do 38 gasp 38 heartbeat 38 lifeless 38 $agonal 37 blue 37 gray 37 gulp 37 hospic 37
    limp 37 often 37 pleas 37 stiff 37 $blue 36 every 36 gurgl 36 hanged 36 hanging 36 plastic 36 set 36 $unconscious 35
    body 35 find 35 hurry 35 sure 35 $pulse 34 bystander 34 doing 34 mouth 34 pass 34 purpl 34 racquetball 34 tell 34
    advis 33 cereal 33 couch 33 expect 33 granpa 33 keel 33 make 33 pronounc 33 puls 33 refere 33 shock 33 slump 33
    snort 33 thought 33 wait 33 anyth 32 bag 32 bed 32 closet 32 coroner 32 die 32 doll 32 english 32 few 32 funeral 32
    jeopardy 32 marian 32 mirror 32 nois 32 open 32 shed 32 snore 32 then 32 treadmill 32 wake 32 weird 32 $facility 31
    altogether 31 apneic 31 away 31 goali 31 mottl 31 rink 31 sometim 31 staff 31 sunday 31 thursday 31 $afar 30 ash 30
    believ 30 blind 30 chair 30 court 30 deceas 30 defibrillator 30 dental 30 dial 30 full 30 gurgly 30 housekeep 30
    ice 30 podium 30 put 30 recliner 30 second 30 tent 30 totally 30 undersid 30 walt 30 $heart 29 age 29 ago 29
    ahead 29 any 29 bloat 29 breath 29 checkout 29 cord 29 fish 29 forward 29 horribl 29 jaw 29 jogger 29 knew 29
    look 29 manag 29 minut 29 path 29 send 29 seventeen 29 ten 29 think 29 unknown 29 what 29 apartment 28 baby 28
    color 28 driveway 28 drop 28 grocery 28 lose 28 rag 28 seat 28 smell 28 start 28 $pale 27 big 27 board 27
    breakfast 27 c 27 chest 27 church 27 crumpl 27 garag 27 half 27 home 27 how 27 m 27 nap 27 neck 27 nod 27 past 27
    player 27 possibl 27 ray 27 shovel 27 stare 27 supper 27 terribl 27 these 27 unconscious 27 $chest 26 $clinician 26
    $device 26 $stop 26 as 26 felt 26 four 26 if 26 kitchen 26 lie 26 machin 26 night 26 nurs 26 or 26 practic 26
    pretty 26 rope 26 shop 26 stop 26 tabl 26 along 25 coffe 25 gym 25 history 25 mean 25 month 25 need 25 pad 25
    roll 25 store 25 wall 25 $go_for 24 $self_harm 24 ambulanc 24 build 24 clear 24 complain 24 eight 24 ey 24 fly 24
    funny 24 grab 24 last 24 pump 24 rigid 24 room 24 round 24 strang 24 tip 24 twenty 24 when 24 $eye 23 asthma 23
    awful 23 done 23 fast 23 fifteen 23 help 23 lift 23 offic 23 so 23 $allergen 22 bathroom 22 call 22 dark 22
    dialysi 22 dizzy 22 fall 22 floor 22 himself 22 know 22 push 22 skip 22 way 22 x 22 $current 21 $fell 21 $sport 21
    air 21 ear 21 hear 21 lip 21 morn 21 pop 21 seizur 21 slip 21 that 21 turn 21 watch 21 while 21 after 20 attack 20
    behind 20 black 20 doctor 20 eat 20 hour 20 littl 20 twice 20 who 20 $down 19 $machine 19 $pregnant 19 face 19
    heart 19 stand 19 were 19 $cold 18 $fall 18 $seizure 18 hard 18 only 18 whole 18 $food 17 $sedated 17 $useless 17
    head 17 line 17 sinc 17 year 17 $cant_breathe 16 arm 16 time 16 day 15 week 15 $woozy 14 $fit_sign 13
  10: >
    nitro 46 tight 46 angina 44 breast 44 rub 44 clutch 43 stent 43 $chest 42 breastbon 42 chest 42 bra 41 heavy 41
    jaw 41 rad 41 sharp 41 sweat 41 aspirin 40 attack 40 clammy 40 heartburn 40 indigestion 40 squeez 40 sternum 40
    bypass 39 fist 39 rest 39 substernal 39 cardiac 38 complain 38 crush 38 $pale 37 mow 37 band 36 gray 36 heart 36
    lead 36 left 36 min 36 tum 36 being 35 bucket 35 lie 35 onset 35 pressur 35 prior 35 shovel 35 $heart 34 burp 34
    goe 34 meth 34 rake 34 ribcag 34 same 34 short 34 tingl 34 weight 34 argu 33 arm 33 asa 33 boss 33 ekg 33
    elephant 33 exertion 33 finally 33 nitroglycerin 33 radiat 33 realy 33 shoulder 33 usually 33 apixaban 32 casino 32
    center 32 chili 32 coke 32 creep 32 discomfort 32 history 32 last 32 nausea 32 probably 32 spray 32 x 32 $side 31
    carry 31 different 31 doe 31 drench 31 firewood 31 grocery 31 meet 31 much 31 own 31 stair 31 until 31 vise 31
    year 31 $sugar_is_fine 30 area 30 blade 30 cinch 30 desk 30 really 30 scare 30 that 30 anxiety 29 cardiologist 29
    choir 29 color 29 cooperativ 29 forward 29 hour 29 only 29 pinch 29 play 29 rang 29 six 29 soak 29 supper 29 tom 29
    tooth 29 under 29 wake 29 $drug 28 bad 28 big 28 calm 28 clinic 28 deploy 28 did 28 f 28 possibl 28 pretty 28
    sinc 28 sure 28 when 28 $cant_breathe 27 behind 27 die 27 eight 27 eighty 27 eliqui 27 l 27 numb 27 pod 27 press 27
    safe 27 seventy 27 sick 27 some 27 time 27 $fumes 26 as 26 better 26 call 26 elbow 26 hold 26 lunch 26 m 26 right 26
    too 26 whenever 26 ago 25 both 25 church 25 gym 25 lean 25 middl 25 never 25 normal 25 sat 25 than 25 think 25
    twist 25 yo 25 $afar 24 $belly 24 $blade 24 away 24 belt 24 breath 24 do 24 kinda 24 know 24 neck 24 new 24 pour 24
    sit 24 smoke 24 thing 24 tongu 24 while 24 wors 24 $medicine 23 b 23 between 23 diabetic 23 drip 23 front 23 let 23
    rib 23 sugar 23 tear 23 $clinician 22 again 22 every 22 half 22 pain 22 park 22 split 22 stand 22 tabl 22 ten 22
    week 22 $saw 21 $sugar 21 abdominal 21 across 21 fine 21 gas 21 littl 21 morn 21 next 21 pill 21 so 21 walk 21
    who 21 whole 21 $facility 20 $fuel 20 $machine 20 $pain 20 $pain_somewhere 20 $self_harm 20 driver 20 or 20
    $diabetic 19 give 19 make 19 round 19 start 19 nurs 18 room 18 $sport 16 cough 16 $poison 15 side 15 vomit 15
    $squeeze 12 an 12 had 12 like 12 thi 12 feel 11 going 11 $low_back 10
  11: >
    choke 54 airway 51 obstruction 50 piec 49 gag 48 heimlich 48 grape 47 steak 47 foreign 45 popcorn 45 spit 45
    calcium 44 dinner 44 lodg 44 point 44 throat 44 thrust 44 windpip 44 $food 43 bead 43 candy 43 balloon 42 suck 42
    appl 41 crow 41 dentur 41 drool 41 jawbreaker 41 lego 41 lollipop 41 nois 41 speak 41 body 40 dine 40 hook 40
    sandwich 40 swallow 40 dislodg 39 silent 39 squeak 39 sweep 39 vitamin 39 wheezy 39 bone 38 calamari 38 carrot 38
    chop 38 coin 38 cracker 38 halfway 38 highchair 38 marbl 38 meat 38 mouth 38 pocket 38 pork 38 purpl 38 quarter 38
    restaurant 38 stuck 38 toy 38 whistl 38 big 37 chunk 37 inhal 37 laugh 37 lunch 37 newborn 37 stood 37 tabl 37
    waiter 37 wrong 37 chicken 36 cough 36 eat 36 gran 36 sound 36 cook 35 cry 35 mouthful 35 $blue 34 any 34 fish 34
    make 34 roast 34 sideway 34 turn 34 clutch 33 food 33 peanut 33 slap 33 struggl 33 tiny 33 way 33 blue 32 chew 32
    even 32 fly 32 limp 32 put 32 talk 32 top 32 $speech 31 air 31 baby 31 catch 31 hot 31 neck 31 red 31 $agonal 30
    bang 30 hole 30 nose 30 pill 30 roll 30 squeez 30 $allergen 29 doing 29 hard 29 pound 29 barely 28 bottl 28 did 28
    wheez 28 yo 28 $hardly 27 $hot 27 grab 27 history 27 $medicine 26 $swollen 26 high 26 month 26 too 26 unconscious 26
    every 25 start 25 kinda 24 littl 24 try 24 bite 23 both 23 find 23 four 23 pass 23 room 23 stand 23 $meal 22
    $unconscious 22 sit 22 someth 22 stop 22 time 22 $stop 21 floor 21 hit 21 awak 20 hold 20 $cant_breathe 19
    $swallow 19 breath 19 vomit 19 $small_thing 18 can 13 gone 13 $caught 12 $mouth 11 $low_back 10 back 10
  12: >
    seizur 53 $seizure 52 convulsion 51 jerk 51 epilepsy 48 fit 48 postictal 47 tumor 47 convuls 46 keppra 46 seiz 46
    thrash 46 twitch 46 $shaking 45 activ 45 dilantin 45 foam 45 shake 45 grand 44 mal 44 neurologist 44 arch 43
    ictal 43 spell 43 tongu 43 febril 42 min 42 mo 42 rigid 42 smack 42 blank 41 brain 41 friday 41 stiff 41 aura 40
    episod 40 arcad 39 diastat 39 groggy 39 happen 39 peed 39 post 39 quit 39 rhythmic 39 tegretol 39 another 38
    flutter 38 froth 38 stiffen 38 already 37 clench 37 depakot 37 epileptic 37 fever 37 flail 37 lamictal 37 magnet 37
    rectal 37 stare 37 start 37 yo 37 approx 36 befor 36 clamp 36 clonic 36 library 36 limb 36 minut 36 morn 36
    status 36 today 36 tonic 36 trembl 36 witness 36 $stop 35 alon 35 blink 35 body 35 danc 35 gel 35 history 35 roll 35
    servic 35 strobe 35 tast 35 x 35 buck 34 confus 34 drool 34 let 34 past 34 rhythm 34 stop 34 turkey 34 aisl 33
    breakfast 33 exit 33 flop 33 snore 33 tv 33 $eye 32 $muddled 32 desk 32 ey 32 known 32 spray 32 stool 32 where 32
    drink 31 finish 31 first 31 give 31 himself 31 hot 31 mean 31 seven 31 shirt 31 these 31 toppl 31 turn 31 board 30
    five 30 floor 30 miss 30 mouth 30 spit 30 wet 30 whole 30 $afar 29 as 29 blue 29 flash 29 lip 29 rescu 29 thirty 29
    used 29 were 29 yet 29 alert 28 arm 28 day 28 jaw 28 month 28 pregnant 28 side 28 sleep 28 sleepy 28 smell 28
    time 28 $fell 27 $hot 27 between 27 burning 27 drop 27 eight 27 fish 27 furnac 27 ground 27 infection 27
    medication 27 really 27 yell 27 $agonal 26 $blue 26 again 26 awak 26 away 26 nose 26 pick 26 then 26 watch 26
    $side 25 baby 25 dog 25 ear 25 fall 25 lock 25 $hot_day 24 chair 24 deep 24 high 24 littl 24 tooth 24 who 24 cry 23
    next 23 $fall 22 $unconscious 22 last 22 move 22 nurs 22 pressur 22 some 22 ten 22 that 22 $fumes 21 $pregnant 21
    ago 21 line 21 stuck 21 $allergen 20 $burner 20 $clinician 20 $collapsed 20 call 20 right 20 sinc 20 when 20
    $heart 19 $medicine 19 $poison 19 breath 19 face 19 $animal 18 had 18 open 18 $cold 17 head 17 back 16 $low_back 15
    going 13 thi 13 $floor 12 $mouth 12 $fit_sign 11 all 10
  13: >
    hypoglycemic 54 insulin 53 sugar 52 $diabetic 51 $sugar 51 diabetic 51 glucos 50 keton 49 meter 49 glucagon 48
    juic 48 read 48 shaky 47 thirsty 47 typ 47 act 46 number 46 fruity 45 larg 45 orang 45 sensor 45 dexcom 44 emerg 44
    gel 44 bracelet 43 drench 43 instead 42 prick 42 rubbish 42 urinat 42 very 42 app 41 confus 41 episod 41
    lethargic 41 pump 41 arrow 40 clammy 40 dl 40 high 40 humalog 40 hypoglycemia 40 mean 40 oral 40 overnight 40
    sweet 40 gallon 39 glucometer 39 honey 39 low 39 skip 39 sweat 39 afford 38 coke 38 combativ 38 constantly 38
    cracker 38 drugstor 38 glassy 38 goofy 38 lobby 38 metformin 38 pear 38 sheet 38 silly 38 stare 38 unit 38 wear 38
    fast 37 kit 37 leaf 37 mg 37 nighttim 37 smell 37 weekend 37 $muddled 36 $pale 36 drunk 36 frost 36 mistak 36
    strip 36 test 36 trembl 36 blood 35 candy 35 hi 35 lunch 35 soda 35 then 35 camp 34 deep 34 drop 34 drowsy 34
    forty 34 known 34 pen 34 shock 34 fourteen 33 machin 33 meal 33 steady 33 thirty 33 alarm 32 block 32 fight 32
    give 32 long 32 nonsens 32 real 32 sens 32 sleepy 32 slur 32 already 31 answer 31 delivery 31 so 31 spot 31 vomit 31
    way 31 $blood 30 forklift 30 glass 30 heavy 30 how 30 monitor 30 pour 30 swing 30 those 30 weight 30 again 29
    bench 29 close 29 round 29 slow 29 twice 29 any 28 mix 28 soak 28 talk 28 away 27 push 27 snore 27 start 27 wake 27
    $drug 26 $food 26 breath 26 drink 26 four 26 lose 26 unresponsiv 26 $gas_engine 25 awak 25 day 25 $machine 24 as 24
    himself 24 pill 24 try 24 what 24 $speech 23 $unconscious 23 finger 23 break 22 ten 22 think 22 when 22 bed 21
    nurs 21 red 21 that 21 time 21 water 21 $shaking 20 hour 20 room 20 week 20 year 20 $clinician 19 $medicine 18
    arm 17 take 15 $lively 12 $meal 11 $woozy 10
  14: >
    drown 57 dive 48 pool 48 shallow 48 cano 47 lake 47 near 47 river 47 float 46 pond 46 raft 46 sputter 46 depth 45
    diver 45 lifeguard 45 scuba 45 current 44 dock 44 fisherman 44 jacket 44 pier 44 shore 44 surfac 44 swim 44 wave 44
    headfirst 43 beach 42 bottom 42 disappear 42 joint 42 bathtub 41 koi 41 longest 41 notic 41 rip 41 backyard 40
    boat 40 brought 40 downstream 40 mop 40 motel 40 snowmobil 40 water 40 ascent 39 kayak 39 ocean 39 quickly 39
    under 39 bucket 38 could 38 dam 38 flip 38 floaty 38 gate 38 hanging 38 lifejacket 38 snorkel 38 swimmer 38 duty 37
    edg 37 hotel 37 ice 37 jetty 37 miller 37 north 37 rapid 37 rescu 37 slip 37 surfer 37 towel 37 below 36 hold 36
    mayb 36 surf 36 tide 36 wade 36 being 35 breaker 35 end 35 lap 35 littl 35 bank 34 branch 34 bridg 34 canal 34
    cough 34 creek 34 deep 34 jump 34 ninety 34 only 34 rash 34 too 34 cry 33 deck 33 fast 33 fish 33 past 33 school 33
    second 33 toppl 33 blue 32 dizzy 32 doing 32 face 32 find 32 long 32 rock 32 swallow 32 tube 32 twenty 32 would 32
    $hardly 31 barely 31 catch 31 foam 31 wrap 31 abov 30 drag 30 few 30 possibl 30 where 30 $blue 29 $current 29
    life 29 onto 29 sink 29 sleepy 29 $go_for 28 yo 28 $agonal 27 kinda 27 tingl 27 way 27 who 27 $fall 26 $self_harm 26
    behind 26 foot 26 knock 26 soak 26 turn 26 $allergen 25 break 25 peopl 25 phone 25 slide 25 unconscious 25 were 25
    $fell 24 $water 24 door 24 six 24 step 24 vomit 24 $everyone 23 $rash 23 awak 23 hot 23 lift 23 mouth 23 or 23
    shoulder 23 $unconscious 22 move 22 sinc 22 sit 22 time 22 baby 21 left 21 minut 21 $hot 20 breath 20 floor 20
    $cant_breathe 19 fall 19 head 19 $hot_liquid 18 arm 18 pull 18 $roadside 16 $cold 13 $lying 13 see 13 through 13
    went 13 $caught 10 $useless 10 keep 10 three 10
  15: >
    lightn 52 electrocution 51 panel 50 electric 49 power 49 wire 49 electrician 48 outlet 48 zap 48 electrical 47
    plug 47 cabl 46 live 46 strike 46 trimmer 46 $current 45 arc 45 fixtur 45 buzz 44 key 44 overhead 44 shock 44
    touch 44 volt 44 electrocut 43 v 43 jolt 42 pole 42 bolt 41 breaker 41 dryer 41 spark 41 irrigation 40 storm 40
    thunderstorm 40 unplug 40 amp 39 cattl 39 copper 39 fix 39 harness 39 lamp 39 line 39 stepladder 39 substation 39
    sump 39 tingl 39 applianc 38 drill 38 extension 38 grass 38 ladder 38 let 38 socket 38 subway 38 thunder 38
    transformer 38 utility 38 apprentic 37 cab 37 cord 37 fenc 37 flash 37 microwav 37 operator 37 swim 37 throw 37
    coach 36 electricity 36 fan 36 flood 36 fourteenth 36 fuse 36 golfer 36 mark 36 ninth 36 odd 36 steal 36 boom 35
    clip 35 daze 35 fern 35 pattern 35 pipe 35 track 35 tree 35 conscious 34 corner 34 current 34 flat 34 go 34 hedg 34
    paper 34 poke 34 strip 34 wet 34 besid 33 ceil 33 disconnect 33 dure 33 hit 33 pacemaker 33 backward 32 burn 32
    green 32 heater 32 knock 32 porch 32 practic 32 rail 32 roofer 32 basement 31 dock 31 felt 31 rigid 31 strang 31
    yard 31 bite 30 black 30 blow 30 field 30 good 30 hold 30 meter 30 move 30 shoe 30 were 30 awak 29 grab 29 hair 29
    pop 29 pretty 29 shed 29 stuck 29 work 29 $everyone 28 $saw 28 belt 28 cut 28 hanging 28 hole 28 ring 28 lean 27
    pump 27 second 27 walk 27 chang 26 finger 26 ground 26 next 26 slump 26 smoke 26 $device 25 $shaking 25 across 25
    ear 25 lift 25 peopl 25 right 25 scream 25 step 25 truck 25 unconscious 25 under 25 hear 24 light 24 lock 24
    lying 24 wall 24 while 24 white 24 bad 23 cry 23 mouth 23 room 23 $burner 22 both 22 find 22 littl 22 pass 22 put 22
    fall 21 heart 21 sit 21 water 21 $collapsed 20 $fell 20 $hot_thing 20 $sport 20 ago 20 arm 20 baby 20 door 20
    face 20 hour 20 $heart 19 $muddled 19 $fumes 18 $animal 17 $fall 17 $spike 16 $crash 14 $unconscious 14 $hit 12
    $height 11 $public_place 11 by 11 hand 11 still 11
  16: >
    splash 48 bunge 47 racket 47 weld 47 curtain 46 lash 46 eyeball 45 eyelid 45 foreign 45 ey 44 floater 44 glue 44
    metal 44 speck 44 stream 44 $eye 43 bleach 43 blurry 43 champagn 43 cork 43 paintball 43 poke 43 rins 43 contact 42
    pencil 42 sight 42 $caustic 41 cement 41 flick 41 glu 41 grind 41 hook 41 part 41 stinging 41 superglu 41
    together 41 body 40 cataract 40 dot 40 flash 40 pupil 40 seal 40 socket 40 bloodshot 39 chip 39 cloudy 39 cornea 39
    dart 39 gritty 39 halo 39 iri 39 len 39 nail 39 nerf 39 badminton 38 chemical 38 cleaner 38 goggl 38 oven 38 r 38
    sand 38 scratch 38 shape 38 shave 38 sliver 38 squar 38 squint 38 weed 38 fold 37 hose 37 itself 37 lid 37
    problem 37 vision 37 $poison 36 blink 36 fly 36 glass 36 spark 36 squirt 36 stick 36 whack 36 acid 35 branch 35
    claw 35 crazy 35 fish 35 pod 35 surgery 35 tenni 35 everyth 34 mistak 34 school 34 sink 34 wheel 34 $unsteady 33
    blind 33 brush 33 dig 33 hammer 33 injury 33 open 33 tuesday 33 battery 32 chlorin 32 drop 32 laundry 32 march 32
    shut 32 stuff 32 $fumes 31 ball 31 black 31 both 31 clear 31 color 31 flush 31 light 31 right 31 seventy 31
    squeez 31 team 31 terribl 31 twelv 31 wire 31 $current 30 left 30 rock 30 shower 30 any 29 cat 29 drip 29 ear 29
    full 29 funny 29 sting 29 yesterday 29 burning 28 catch 28 leak 28 mayb 28 red 28 shot 28 sleep 28 $burner 27
    cord 27 dark 27 did 27 let 27 lose 27 pool 27 tear 27 water 27 white 27 $allergen 26 mix 26 round 26 wet 26
    behind 25 cut 25 stand 25 $drug 24 $hot_thing 24 go 24 hit 24 put 24 stuck 24 $rash 23 hour 23 or 23 some 23 ten 23
    under 22 $afar 21 $hot 21 $side 21 baby 21 line 21 so 21 $food 20 $sport 20 blood 20 $muddled 19 face 19 side 19
    $animal 17 $blood 17 $mouth 17 $spike 17 see 15 $hot_liquid 12 $water 11 pain 10
  17: >
    assist 48 trip 45 $fell 44 fall 44 slip 44 tumbl 43 monkey 42 rug 42 $fall 41 hip 41 ladder 41 land 41 stair 41
    chang 40 invalid 40 walker 40 wheelchair 40 balanc 39 climb 39 slide 39 step 39 backward 38 curb 38 footing 38
    gutter 38 level 38 lift 38 mechanical 38 oob 38 tangl 38 toppl 38 bar 37 bunk 37 foot 37 height 37 kitchen 37
    onto 37 roof 37 sail 37 screen 37 shower 37 crack 36 elderly 36 floor 36 joist 36 mech 36 patio 36 roofer 36
    attic 35 bulb 35 deer 35 ft 35 ground 35 scaffold 35 tailbon 35 wrist 35 chair 34 eas 34 edg 34 header 34 heel 34
    miss 34 steadily 34 bathtub 33 cart 33 commod 33 elbow 33 knee 33 leash 33 painter 33 porch 33 stadium 33 stumbl 33
    tile 33 wriggl 33 basement 32 bed 32 clatter 32 fifteen 32 head 32 help 32 hiker 32 ice 32 lose 32 mat 32
    rollator 32 stool 32 story 32 strap 32 warfarin 32 between 31 bottom 31 dear 31 deformity 31 dishwasher 31
    driveway 31 funny 31 icy 31 laundry 31 load 31 overlook 31 rail 31 shift 31 slick 31 sweater 31 toilet 31 awak 30
    cellar 30 chin 30 christma 30 knot 30 laceration 30 need 30 night 30 parkinson 30 playground 30 shorten 30 store 30
    tabl 30 tip 30 unwitness 30 $unsteady 29 alert 29 away 29 cane 29 complain 29 coupl 29 cuss 29 eliqui 29 enough 29
    foreman 29 goos 29 mail 29 might 29 pick 29 shopper 29 tree 29 wall 29 wet 29 window 29 aisl 28 besid 28 branch 28
    bumper 28 company 28 cut 28 deck 28 dementia 28 eight 28 hallway 28 rib 28 shop 28 sidewalk 28 sill 28 stand 28
    top 28 wedg 28 ankl 27 balcony 27 bedroom 27 collarbon 27 cry 27 escalator 27 first 27 five 27 headfirst 27
    injury 27 last 27 muddl 27 next 27 pradaxa 27 roll 27 scrape 27 sinc 27 strong 27 supper 27 suppos 27 thinner 27
    $animal 26 bang 26 bank 26 bathroom 26 blanket 26 break 26 concret 26 dock 26 done 26 door 26 find 26 firework 26
    flight 26 gush 26 himself 26 hold 26 l 26 older 26 question 26 second 26 thirty 26 trail 26 tube 26 another 25
    breathless 25 bush 25 cat 25 clean 25 dark 25 eighty 25 fly 25 give 25 good 25 here 25 hit 25 lump 25 lying 25
    pendant 25 radiator 25 subscriber 25 turn 25 wipe 25 year 25 baby 24 church 24 couch 24 eyebrow 24 face 24 fourth 24
    freez 24 glass 24 hear 24 move 24 oxygen 24 parking 24 point 24 pop 24 right 24 rock 24 shoulder 24 swell 24
    swing 24 upstair 24 against 23 ask 23 bleed 23 block 23 bump 23 cpr 23 drag 23 egg 23 hair 23 high 23 lot 23
    press 23 reach 23 twenty 23 where 23 $machine 22 arm 22 battery 22 black 22 drain 22 jump 22 medical 22 same 22
    sit 22 thing 22 told 22 under 22 water 22 $blood 21 catch 21 dizzy 21 end 21 f 21 fire 21 kinda 21 normal 21
    outsid 21 push 21 soak 21 that 21 when 21 $swollen 20 four 20 hard 20 light 20 peopl 20 phone 20 split 20 tell 20
    think 20 today 20 while 20 $cold_day 19 $hot_thing 19 $poison 19 fine 19 knock 19 shut 19 six 19 smoke 19 way 19
    wrong 19 $caustic 18 $height 18 $unconscious 18 both 18 drop 18 month 18 put 18 were 18 whole 18 $afar 17
    $collapsed 17 $floor 17 $rash 17 $self_harm 17 blood 17 dog 17 start 17 time 17 ago 16 week 16 $allergen 15
    $cant_breathe 15 talk 15 $fumes 13 $muddled 13 $speech 13 off 12 went 12 $leg 11 $public_place 11 breath 11 $cold 10
    about 10 pain 10
  18: >
    headach 51 severe 50 worst 50 templ 48 cluster 47 pound 46 throb 46 thunderclap 46 imitrex 45 life 44 split 42
    vise 42 base 41 head 41 light 41 terribly 41 zigzag 41 brain 40 dark 40 explod 40 killer 40 poker 40 sensitiv 40
    shunt 40 speech 40 never 39 sparkl 39 aneurysm 38 excedrin 38 noon 38 sinus 38 sumatriptan 38 will 38 behind 36
    blind 36 different 36 pressur 36 worry 36 aura 35 noth 35 day 34 horribl 34 whenever 34 bat 33 bend 32 clear 32
    usually 32 x 32 complain 31 look 31 much 31 neck 31 cry 30 pop 30 rock 30 shower 30 so 30 sound 30 vomit 30
    weight 30 $eye 29 ey 29 felt 29 grab 29 sleepy 29 someth 29 sudden 29 those 29 bang 28 history 28 nois 28 normal 28
    numb 28 oxygen 28 then 28 twenty 28 twice 28 while 28 did 27 four 27 high 27 nausea 27 pill 27 scream 27 sick 27
    stiff 27 anyth 26 medication 26 whole 26 $sudden 25 fine 25 hard 25 hold 25 second 25 $medicine 24 $unsteady 24
    home 24 lift 24 lying 24 room 24 sit 24 stand 24 wall 24 weak 24 $speech 23 hot 23 last 23 or 23 sinc 23 wake 23
    open 22 week 22 hour 21 think 21 $hot 20 $side 20 blood 20 floor 20 hit 20 face 19 right 19 side 19 $blood 17
    $pain_somewhere 17 $woozy 16 $pain 14 like 14 pain 14 had 12
  19: >
    fibrillation 53 $device 52 atrial 52 palpitation 52 rate 51 aicd 50 defibrillator 50 irregular 50 implant 48 rvr 48
    $pulse 47 flow 47 lvad 47 flutter 46 heart 46 pacemaker 46 cuff 45 puls 45 skip 45 svt 45 $heart 44 cardiac 44
    paus 44 race 44 bearing 43 cardiologist 43 energy 43 flop 43 bird 42 count 42 devic 42 fired 42 heartbeat 42 june 42
    gallop 41 monitor 41 rhythm 41 somersault 41 tone 41 $go_off 40 beep 40 icd 40 lighthead 40 rapid 40 amiodaron 39
    bpm 39 digoxin 39 diltiazem 39 hummingbird 39 jackhammer 39 pound 39 suppos 39 thready 39 thud 39 watch 39 wpw 39
    ablation 38 cardioversion 38 exactly 38 fitbit 38 holter 38 metoprolol 38 odd 38 problem 38 slow 38 valv 38 felt 37
    knit 37 mile 37 mud 37 s 37 spring 37 study 37 wade 37 beating 36 jolt 36 straw 36 try 36 fast 35 fish 35 ok 35
    quiet 35 thump 35 alarm 34 company 34 eighteen 34 hammer 34 here 34 kick 34 onc 34 only 34 shock 34 show 34 tired 34
    xarelto 34 fire 33 low 33 place 33 shirt 33 sit 33 ten 33 thing 33 tv 33 beat 32 drink 32 failur 32 make 32 minut 32
    offic 32 scare 32 till 32 awful 31 doing 31 due 31 flip 31 go 31 ice 31 machin 31 twice 31 wash 31 flash 30 then 30
    x 30 done 29 long 29 never 29 pump 29 put 29 that 29 $shaking 28 awak 28 chair 28 f 28 kinda 28 knock 28 throat 28
    dizzy 27 light 27 time 27 word 27 $allergen 26 $clinician 26 ambulanc 26 again 25 bad 25 phone 25 start 25
    $agonal 24 $cold_day 24 chest 24 move 24 red 24 $chest 23 $hot_thing 23 $machine 23 $speech 23 call 23 four 23
    really 23 stop 23 talk 23 $stop 22 cough 22 so 22 last 21 year 21 water 20 $medicine 18 day 18 think 18 feel 16
    like 14 can 13 keep 13 going 11 three 11
  20: >
    hypothermia 55 $in_the_heat 51 heat 51 $hot_day 50 exposur 50 sun 49 $cold_day 48 overheat 48 dry 47
    environmental 47 freez 47 beet 46 hundr 46 shiver 46 blizzard 45 boot 45 degre 45 runner 45 sauna 45 warm 45
    $overheated 44 january 44 sens 44 wander 44 conditioner 43 exhaustion 43 homeless 43 asphalt 42 brutal 42 picker 42
    cramp 41 outsid 41 strand 41 cold 40 core 40 fair 40 march 40 overnight 40 roast 40 ruck 40 soldier 40 white 40
    bale 39 band 39 field 39 flush 39 mile 39 mumbl 39 practic 39 snow 39 warehous 39 bake 38 bright 38 chairlift 38
    chatter 38 cloth 38 coat 38 condition 38 freezer 38 humid 38 marathon 38 pajama 38 red 38 scorch 38 snowdrift 38
    summer 38 swelter 38 thermostat 38 tire 38 toe 38 waxy 38 wet 38 winter 38 desert 37 emergency 37 furnac 37 hour 37
    muddl 37 sixteen 37 ski 37 sled 37 sleepy 37 air 36 babbl 36 bib 36 carrier 36 forgot 36 frost 36 hot 36 parad 36
    saturday 36 shade 36 sleet 36 soak 36 tent 36 trailer 36 uniform 36 whimper 36 wool 36 $muddled 35 afternoon 35
    below 35 dehydrat 35 die 35 dizzy 35 fan 35 gatorad 35 mall 35 noon 35 roof 35 skin 35 stroke 35 $hot 34 boiling 34
    ice 34 mail 34 mow 34 night 34 player 34 possibl 34 walk 34 apartment 33 attic 33 blanket 33 blister 33 creek 33
    here 33 hike 33 hunt 33 nonsens 33 paper 33 park 33 sleep 33 sweat 33 $sport 32 crew 32 doorway 32 drowsy 32 hard 32
    race 32 rout 32 stumbl 32 wind 32 $stop 31 cheek 31 ditch 31 eleven 31 find 31 glove 31 oh 31 patch 31 pour 31
    sick 31 temperatur 31 trail 31 wood 31 $hardly 30 after 30 barely 30 church 30 day 30 god 30 power 30 seat 30
    spot 30 stagger 30 stop 30 very 30 weak 30 work 30 $pale 29 $rash 29 block 29 ear 29 numb 29 pale 29 slur 29
    towel 29 window 29 bathtub 28 car 28 chang 28 confus 28 drunk 28 faint 28 quit 28 shut 28 so 28 yard 28 $burner 27
    burning 27 collaps 27 finger 27 hous 27 twenty 27 $self_harm 26 black 26 limp 26 lock 26 pick 26 sinc 26 six 26
    water 26 as 25 baby 25 foot 25 lift 25 morn 25 shake 25 stand 25 step 25 touch 25 vomit 25 behind 24 go 24 home 24
    pass 24 who 24 drop 23 four 23 lip 23 littl 23 stuck 23 ten 23 were 23 $unsteady 22 blue 22 sit 22 talk 22 $cold 21
    $collapsed 21 lying 21 really 21 $blue 20 $road 20 $fall 19 $shaking 19 fall 19 $agonal 18 $fell 18 $speech 18
    $unconscious 15 $public_place 13 $chilled 12 $exertion 12 been 12 $indoors 11 $lively 11 $vehicle 11 $hot_liquid 10
    $pain 10 $useless 10 all 10
  21: >
    hemorrhag 52 nosebleed 52 gastrointestinal 51 laceration 51 fistula 48 slice 48 vein 48 bleed 47 puddl 46 vaginal 46
    towel 45 xarelto 45 bandag 44 clot 44 dialysi 44 spurt 44 tonsil 44 bagel 43 drip 43 flap 43 rectal 43 squirt 43
    warfarin 43 $blood 42 $saw_tool 42 chainsaw 42 hemophiliac 42 ooz 42 shave 42 uncontroll 42 blood 41 colonoscopy 41
    cutter 41 gape 41 incision 41 sticky 41 stitch 41 weaker 41 bowlful 40 drinker 40 each 40 eliqui 40 murder 40
    nick 40 nostril 40 scab 40 bloody 39 deep 39 gash 39 glass 39 mandolin 39 red 39 spit 39 stool 39 thinner 39
    toilet 39 artery 38 bright 38 gauz 38 grinder 38 jean 38 open 38 pad 38 poop 38 pour 38 sheet 38 stuff 38 tissu 38
    tourniquet 38 avocado 37 hemophilia 37 knife 37 maroon 37 mouthful 37 nose 37 plavix 37 rectum 37 soak 37 stapl 37
    tarry 37 varicos 37 $saw 36 across 36 box 36 fat 36 knuckl 36 palm 36 pig 36 pinch 36 scrape 36 spoonful 36
    wastebasket 36 $blade 35 coffe 35 controll 35 coumadin 35 dark 35 dress 35 lid 35 pradaxa 35 rag 35 section 35
    shoot 35 storm 35 strap 35 burst 34 catheter 34 cup 34 far 34 half 34 hose 34 liver 34 metal 34 passing 34 period 34
    accidental 33 belt 33 break 33 c 33 forty 33 ground 33 gush 33 hernia 33 hour 33 lake 33 peel 33 pump 33 scene 33
    white 33 $afar 32 bag 32 cath 32 end 32 laid 32 look 32 m 32 pressur 32 punch 32 razor 32 sat 32 socket 32 steady 32
    urin 32 vomit 32 $overheated 31 arm 31 black 31 cut 31 door 31 more 31 pretty 31 wash 31 where 31 eighty 30 heavy 30
    kitchen 30 spot 30 those 30 window 30 $go_for 29 already 29 bottl 29 full 29 let 29 lot 29 never 29 room 29 saw 29
    twenty 29 wound 29 wrist 29 yesterday 29 yo 29 blade 28 doing 28 few 28 jump 28 kinda 28 pick 28 slow 28 thing 28
    $caustic 27 $food 27 big 27 bone 27 eight 27 leak 27 lip 27 minut 27 put 27 spray 27 time 27 twice 27 as 26 bite 26
    cough 26 every 26 knock 26 morn 26 skin 26 step 26 tooth 26 weak 26 whole 26 $sport 25 $swollen 25 bathroom 25
    did 25 dizzy 25 go 25 kick 25 six 25 swallow 25 tabl 25 awak 24 both 24 day 24 drink 24 drive 24 hold 24 swell 24
    throat 24 $machine 23 $poison 23 bed 23 finger 23 last 23 some 23 $self_harm 22 bad 22 catch 22 start 22 that 22
    week 22 ago 21 when 21 $current 20 $pale 20 heart 20 year 20 $heart 19 right 19 so 19 $fumes 18 through 17
    $animal 15 can 14 hand 14 $spike 13 back 12 $arm 11 $low_back 11 leg 11 had 10 like 10
  22: >
    elevator 51 trench 51 $pit 48 bury 48 conveyor 48 entrapment 48 rescu 48 bin 47 cave 47 free 47 grain 47
    industrial 47 $machine 46 roller 46 tractor 46 trap 46 wedg 46 auger 45 dig 45 lath 45 pin 45 shaft 45 armpit 44
    corn 44 machinery 44 accident 43 banister 43 creak 43 dirt 43 silo 43 stuck 43 collaps 42 dough 42 hill 42 jack 42
    ledg 42 mixer 42 pallet 42 skier 42 budg 41 drain 41 drywall 41 panicky 41 pto 41 rack 41 stack 41 baler 40 brick 40
    crust 40 insid 40 lockout 40 miguel 40 pancak 40 under 40 climber 39 dune 39 machin 39 sink 39 bean 38 between 38
    canyon 38 cliff 38 dangl 38 debri 38 escalator 38 manhol 38 mud 38 ravin 38 rubbl 38 tenth 38 tide 38 bleacher 37
    gear 37 layer 37 sleev 37 steel 37 tunnel 37 catch 36 chimney 36 load 36 plant 36 somewher 36 washer 36 well 36
    bank 35 build 35 conscious 35 fold 35 hire 35 holler 35 mower 35 plate 35 shift 35 wall 35 wrap 35 beam 34 ceil 34
    garag 34 hair 34 lift 34 part 34 platform 34 shut 34 waist 34 $collapsed 33 abov 33 ditch 33 eighty 33 rope 33
    bottom 32 crush 32 hear 32 littl 32 parking 32 pipe 32 reach 32 shoe 32 squeez 32 trail 32 barn 31 dock 31
    driveway 31 elbow 31 forklift 31 glove 31 loos 31 pit 31 press 31 roll 31 slide 31 storm 31 tank 31 work 31 grab 30
    gym 30 hour 30 snow 30 tip 30 top 30 tree 30 against 29 bathtub 29 car 29 diabetic 29 flat 29 rest 29 arm 28 hip 28
    let 28 pool 28 stand 28 truck 28 way 28 window 28 belt 27 everyth 27 floor 27 foot 27 hole 27 talk 27 yell 27
    $gas_engine 26 across 26 fall 26 roof 26 stop 26 swallow 26 turn 26 $diabetic 25 $fell 25 $stop 25 cry 25 go 25
    peopl 25 six 25 $chest 24 air 24 bed 24 break 24 chest 24 door 24 give 24 head 24 hit 24 lying 24 try 24 were 24
    $cold_day 23 $everyone 23 $speech 23 finger 23 lock 23 neck 23 side 23 bad 22 drop 22 water 22 $fall 21 $saw 21
    both 21 line 21 need 21 someth 21 $poison 20 $sport 19 $caught 16 leg 14 $heavy 13 $height 13 $indoors 13 can 12
    $vehicle 11 $crash 10 pull 10
  23: >
    narcan 50 overdos 50 poison 49 $alcohol 48 ingestion 48 $opioid 47 $drug 46 accidental 46 fentanyl 46 intoxicat 46
    alcohol 45 gummy 45 tylenol 44 $user 43 antifreez 43 bottl 43 medication 43 mushroom 43 berry 42 drink 42 drug 42
    vodka 42 $medicine 41 heroin 41 nod 41 pill 41 swallow 41 xanax 41 baggi 40 mind 40 morphin 40 most 40 needl 40
    organizer 40 pledg 40 some 40 violently 40 $poison 39 $self_harm 39 cabinet 39 kind 39 mistak 39 perc 39 swig 39
    chew 38 eat 38 foil 38 give 38 grind 38 handl 38 magnet 38 oleander 38 pod 38 siphon 38 those 38 drowsy 37 fuel 37
    patch 37 synthetic 37 teaspoon 37 terrify 37 tiki 37 zombi 37 accidentally 36 bait 36 browny 36 bunch 36 concert 36
    dying 36 fridg 36 much 36 pupil 36 rat 36 reaction 36 remot 36 stuff 36 sud 36 antidepressant 35 barely 35
    battery 35 bought 35 chug 35 dopey 35 handful 35 label 35 milligram 35 molly 35 snort 35 torch 35 whole 35 wine 35
    worth 35 $hardly 34 addict 34 awak 34 browni 34 childproof 34 cigarett 34 dealer 34 dishwasher 34 duster 34 edibl 34
    festival 34 inject 34 juic 34 mouthful 34 oxycodon 34 rave 34 relaps 34 sober 34 st 34 syring 34 user 34 vape 34
    vomit 34 cap 33 did 33 dose 33 doubl 33 forgot 33 huff 33 leav 33 lighter 33 many 33 marijuana 33 miss 33 smoke 33
    vitamin 33 agonal 32 bag 32 chang 32 drunk 32 fake 32 goodby 32 mg 32 noon 32 own 32 spoon 32 stairwell 32 were 32
    $agonal 31 $blue 31 acid 31 blue 31 bush 31 empty 31 lip 31 lithium 31 loud 31 mostly 31 other 31 pharmacy 31
    restroom 31 sleep 31 slump 31 snore 31 text 31 think 31 tiny 31 too 31 breakup 30 count 30 far 30 gatorad 30 high 30
    meth 30 pick 30 pipe 30 powder 30 real 30 thought 30 use 30 want 30 $fuel 29 ago 29 dinner 29 fifteen 29 gray 29
    groggy 29 hour 29 how 29 lap 29 name 29 party 29 pot 29 rehab 29 sent 29 someth 29 suspect 29 tooth 29 very 29
    who 29 $everyone 28 $unsteady 28 cleaner 28 control 28 forty 28 heart 28 iron 28 laundry 28 monday 28 polic 28
    sideway 28 stair 28 stand 28 wake 28 wash 28 way 28 $fumes 27 $muddled 27 $unconscious 27 already 27 baby 27
    bathroom 27 body 27 box 27 find 27 glass 27 hammer 27 ill 27 m 27 possibl 27 slap 27 slow 27 top 27 tuesday 27
    used 27 wood 27 would 27 $caustic 26 $heart 26 $responder 26 both 26 clean 26 drop 26 everyth 26 felt 26 shed 26
    sink 26 thirty 26 told 26 twice 26 year 26 burning 25 die 25 gas 25 mayb 25 mix 25 okay 25 purpl 25 so 25 that 25
    thing 25 $afar 24 $collapsed 24 breath 24 close 24 round 24 shot 24 unresponsiv 24 what 24 word 24 $hot_thing 23
    $overheated 23 $swallow 23 again 23 behind 23 f 23 half 23 hard 23 littl 23 middl 23 night 23 nurs 23 open 23
    sick 23 wave 23 bite 22 cold 22 day 22 lying 22 make 22 really 22 when 22 $clinician 21 $pale 21 after 21 month 21
    next 21 put 21 $eye 20 $facility 20 ey 20 hit 20 line 20 or 20 pass 20 pressur 20 cough 19 room 19 sinc 19 $hot 18
    $sport 18 blood 18 right 18 under 18 call 17 car 17 take 17 $animal 16 $blood 15 $speech 15 $meal 14 head 14
    $club 12 $sedated 12 $down 10 two 10
  24: >
    childbirth 53 obstetric 53 maternity 51 $pregnant 50 apart 50 contraction 50 labor 50 pregnancy 50 birth 49 due 48
    miscarriag 48 p 48 imminent 47 midwif 47 third 46 cervix 45 twin 45 week 45 cord 44 deliver 44 pregnant 44
    tighten 44 early 43 fluid 43 g 42 baby 41 gush 41 pad 41 april 40 cramp 40 delivery 40 restroom 40 green 39
    miscarry 39 passing 39 push 39 seat 39 sparkly 39 trimester 39 bathroom 38 born 38 clot 38 crown 38 dilat 38
    doula 38 first 38 loop 38 month 38 newborn 38 placenta 38 prematur 38 ultrasound 38 afterbirth 37 attach 37
    bearing 37 eight 37 friday 37 minut 37 poop 37 uber 37 water 37 every 36 golf 36 grunt 36 limp 36 bleed 35 eleven 35
    hospital 35 section 35 tissu 35 toilet 35 twelv 35 yo 35 c 34 each 34 five 34 fourth 34 hanging 34 head 34 leak 34
    march 34 stitch 34 $current 33 along 33 bedroom 33 break 33 do 33 hair 33 kitchen 33 min 33 nine 33 pink 33 seven 33
    soak 33 these 33 worry 33 $blood 32 big 32 bump 32 next 32 only 32 other 32 possibl 32 rock 32 someth 32 terribl 32
    ball 31 swell 31 top 31 wash 31 what 31 yesterday 31 awful 30 give 30 home 30 pressur 30 scream 30 shoulder 30
    ten 30 vision 30 cry 29 day 29 faint 29 lot 29 much 29 pound 29 wave 29 ago 28 already 28 floor 28 lose 28 six 28
    think 28 blood 27 four 27 here 27 kick 27 left 27 second 27 $side 26 $swollen 26 between 26 blue 26 foot 26 pass 26
    want 26 $poison 25 $rash 25 across 25 driver 25 go 25 shake 25 stuck 25 abdominal 24 car 24 hard 24 headach 24
    nurs 24 side 24 some 24 too 24 $belly 23 $blue 23 last 23 littl 23 morn 23 sinc 23 $clinician 22 need 22 wake 22
    $agonal 21 call 21 right 21 $sport 20 face 20 so 20 $shaking 19 $unconscious 17 $hot_liquid 16 can 16 $water 15
    see 15 $pain 14 $useless 12 am 12 pull 12 pain 11
  25: >
    psychiatric 55 suicidal 54 plan 50 behavioral 48 aliv 47 anxiety 47 anymor 47 depress 47 suicid 47 bipolar 46
    paranoid 46 veteran 46 b 45 mental 45 convinc 44 flashback 44 hallucinat 44 ptsd 44 autistic 43 goodby 43 himself 43
    attempt 42 barricad 42 breakdown 42 voic 42 $self_harm 41 behavior 41 crisi 41 evaluation 41 hang 41 health 41
    job 41 panic 41 razor 41 rope 41 schizophrenia 41 counselor 40 scary 40 young 40 bridg 39 bug 39 emerg 39
    hysterical 39 kill 39 livestream 39 shotgun 39 sky 39 threaten 39 try 39 alter 38 calm 38 do 38 lay 38 preach 38
    prophet 38 rail 38 railroad 38 save 38 spent 38 tool 38 wifi 38 believ 37 better 37 cut 37 haldol 37 jump 37
    laugh 37 lithium 37 medication 37 sharpener 37 shout 37 smash 37 tonight 37 agitat 36 crazy 36 meltdown 36 nake 36
    panick 36 peopl 36 rant 36 scream 36 session 36 sorry 36 tape 36 text 36 why 36 address 35 burden 35 cooperativ 35
    crawl 35 delusion 35 demon 35 den 35 devil 35 divorc 35 everyon 35 fifteen 35 government 35 hopeless 35 hotlin 35
    impostor 35 manic 35 note 35 overpass 35 parking 35 psychiatrist 35 spy 35 strangl 35 therapist 35 think 35 wall 35
    worthless 35 would 35 $blade 34 $gun 34 chosen 34 done 34 emergency 34 god 34 gun 34 hanged 34 lap 34 post 34
    talk 34 told 34 who 34 wish 34 yard 34 $speech 33 balcony 33 belt 33 breakup 33 camera 33 food 33 furnitur 33
    history 33 letter 33 loud 33 replac 33 somewher 33 cry 32 dig 32 foil 32 messag 32 night 32 rock 32 safe 32
    streak 32 tied 32 track 32 want 32 will 32 yell 32 $medicine 31 $saw 31 anyth 31 dementia 31 leav 31 ledg 31
    river 31 sit 31 stop 31 that 31 thing 31 use 31 wrist 31 $stop 30 befor 30 deck 30 garag 30 happen 30 lose 30 m 30
    pace 30 pill 30 scare 30 school 30 send 30 store 30 strang 30 tv 30 vent 30 yet 30 attack 29 basement 29 bat 29
    climb 29 mark 29 need 29 or 29 punch 29 slow 29 swing 29 traffic 29 $afar 28 $stinger 28 away 28 bang 28 being 28
    close 28 dog 28 give 28 go 28 lock 28 roof 28 scratch 28 these 28 ask 27 blade 27 bunch 27 day 27 die 27 hear 27
    hole 27 knife 27 life 27 live 27 loos 27 middl 27 never 27 terribl 27 yo 27 any 26 know 26 really 26 skin 26
    tingl 26 after 25 again 25 call 25 drive 25 everyth 25 offic 25 pump 25 sleep 25 someth 25 tell 25 top 25 week 25
    window 25 five 24 hospital 24 short 24 stand 24 throw 24 today 24 $everyone 23 bite 23 break 23 dead 23 eat 23
    gas 23 here 23 lift 23 tabl 23 $cant_breathe 22 $fuel 22 $road 22 door 22 hold 22 round 22 shake 22 wrong 22 find 21
    left 21 line 21 make 21 room 21 side 21 walk 21 were 21 $animal 20 $food 20 $muddled 20 breath 20 so 20 under 20
    neck 19 sinc 19 baby 18 cough 18 head 18 year 18 $agonal 17 $shaking 17 arm 17 $fumes 16 $spike 12 say 12 $lively 11
    about 11 $club 10 going 10
  26: >
    general 50 ill 49 diarrhea 48 flu 47 chemo 45 fever 45 infection 45 symptom 45 urinary 45 chill 44 weak 44
    catheter 43 spin 43 temperatur 43 gout 42 miserabl 42 nausea 42 tired 42 feverish 41 more 41 sick 41 sickl 41
    thrive 41 yellow 41 achy 40 than 40 hiccup 39 kitten 39 pus 39 urin 39 bloodwork 38 crisi 38 downhill 38 flight 38
    lupus 38 pressur 38 shiver 38 cirrhosi 37 dizzy 37 foggy 37 fussy 37 jelly 37 night 37 rotten 37 vomit 37
    yesterday 37 bug 36 cancer 36 day 36 doctor 36 frail 36 otherwis 36 poorly 36 potassium 36 sinc 36 uncomfortabl 36
    usual 36 afebril 35 alter 35 dementia 35 diaper 35 even 35 feed 35 food 35 high 35 low 35 midnight 35 status 35
    urinat 35 weep 35 wipe 35 $overheated 34 abscess 34 bad 34 biopsy 34 blood 34 bowel 34 confus 34 operation 34
    potato 34 prostat 34 room 34 salad 34 appetit 33 arthriti 33 bead 33 call 33 cell 33 declin 33 failur 33 lousy 33
    mental 33 session 33 smell 33 today 33 tooth 33 turn 33 unwell 33 virus 33 $clinician 32 anyth 32 anywher 32
    awful 32 befor 32 bladder 32 cranky 32 dehydrat 32 dialysi 32 drain 32 ear 32 horribl 32 medical 32 motrin 32
    potluck 32 problem 32 ride 32 shingl 32 sodium 32 streak 32 tomorrow 32 too 32 visit 32 wobbly 32 $hot 31 as 31
    burning 31 constipat 31 everyth 31 f 31 foul 31 go 31 hospital 31 hot 31 ok 31 or 31 possibl 31 put 31 tube 31
    tuesday 31 $muddled 30 any 30 bed 30 both 30 dress 30 heel 30 heroin 30 incision 30 morn 30 ooz 30 purpl 30
    sunday 30 x 30 $blood 29 $sugar_is_fine 29 baselin 29 count 29 energy 29 exhaust 29 joint 29 knee 29 last 29 mix 29
    okay 29 rash 29 shake 29 stiff 29 stuff 29 wash 29 cream 28 cuff 28 drink 28 end 28 finger 28 hip 28 medication 28
    nurs 28 offic 28 quit 28 ring 28 swell 28 very 28 week 28 antibiotic 27 block 27 every 27 fine 27 foot 27 if 27
    itchy 27 kill 27 miss 27 monday 27 nose 27 push 27 same 27 shoe 27 sleep 27 so 27 spot 27 strong 27 these 27 till 27
    way 27 who 27 whole 27 $stinger 26 check 26 goe 26 really 26 time 26 when 26 $food 25 $medicine 25 $opioid 25
    $rash 25 neck 25 normal 25 toilet 25 bathroom 24 bone 24 did 24 emergency 24 lab 24 littl 24 pale 24 red 24 wound 24
    $blue 23 $swollen 23 eight 23 fight 23 know 23 open 23 phone 23 round 23 told 23 tonight 23 water 23 $drug 22
    $shaking 22 diabetic 22 five 22 floor 22 sugar 22 $agonal 21 $animal 21 $facility 21 $hot_day 21 $unsteady 21
    ankl 21 chair 21 four 21 stand 21 throat 21 want 21 $everyone 20 $eye 20 $sugar 20 ago 20 eat 20 ey 20 head 20
    home 20 look 20 month 20 need 20 wake 20 walk 20 $diabetic 19 baby 19 cough 19 line 19 ten 19 $stop 18 door 18
    some 18 year 18 $allergen 17 $belly 17 $pale 16 think 16 $fumes 15 $useless 15 car 15 arm 14 breath 14 $pain 13
    leg 13 pain 13 had 12 keep 11 three 11 feel 10
  27: >
    stab 56 shot 54 gunshot 52 wound 52 impalement 51 shoot 50 rifl 49 $gun 47 holster 47 knife 47 penetrat 47 bullet 46
    gun 46 pistol 45 rebar 45 shooter 45 slash 45 $blade 44 hunt 44 mistook 44 vic 44 nail 43 pitchfork 43 arrow 42
    birdshot 42 frame 42 platform 42 scissor 42 screwdriver 42 trauma 42 heavily 41 pellet 41 stick 41 $saw 40 clean 40
    form 40 machet 40 market 40 stake 40 suspect 40 caliber 39 camp 39 drive 39 enter 39 fired 39 hole 39 outsid 39
    chin 38 deer 38 embed 38 entry 38 handgun 38 homemad 38 impal 38 shank 38 spear 38 discharg 37 garden 37 hack 37
    mall 37 rod 37 spike 37 supply 37 trigger 37 blade 36 boot 36 cut 36 exit 36 idiot 36 pop 36 unload 36 $go_off 35
    cutter 35 dure 35 hear 35 rang 35 stuck 35 bang 34 custody 34 everywher 34 handl 34 hide 34 many 34 porch 34
    shirt 34 shotgun 34 warehous 34 corner 33 here 33 point 33 steak 33 swing 33 abdominal 32 bleed 32 board 32
    counter 32 hit 32 l 32 own 32 poke 32 put 32 somewher 32 $afar 31 block 31 box 31 closet 31 fight 31 fire 31 foot 31
    himself 31 iron 31 jump 31 kitchen 31 neck 31 peopl 31 round 31 train 31 wood 31 $belly 30 $blood 30 clear 30
    fenc 30 how 30 onto 30 seventy 30 shed 30 shoulder 30 store 30 doubl 29 five 29 hold 29 saw 29 blood 28 find 28
    nois 28 piec 28 yard 28 $saw_tool 27 kick 27 polic 27 slip 27 wall 27 $hot_thing 26 face 26 some 26 were 26 wet 26
    $chest 25 $responder 25 chest 25 fall 25 four 25 lying 25 make 25 pump 25 side 25 $fell 24 $self_harm 24 awak 24
    behind 24 $fall 23 $spike 23 lock 23 open 23 right 22 year 22 $food 21 $sport 21 car 21 under 21 finger 20 think 20
    through 19 $unconscious 17 head 17 pull 16 $club 15 leg 14 back 13 still 13 $low_back 12 into 12 $pain_somewhere 11
  28: >
    stroke 53 droop 52 smile 49 suddenly 49 slur 48 fork 47 ischemic 46 known 46 word 46 gibberish 45 thick 45 $side 44
    $sudden 44 garbl 44 jumbl 44 speech 44 sag 43 transient 43 crook 42 grip 42 lopsid 42 name 41 cup 40 dribbl 40
    lean 40 left 40 mumbl 40 sudden 40 vision 40 drag 39 fine 39 hemiparesi 39 numb 39 side 39 spch 39 symptom 39
    weak 39 $speech 38 another 38 aphasia 38 face 38 half 38 last 38 look 38 nonsens 38 normal 38 properly 38 right 38
    spoon 38 talk 38 $unsteady 37 coffe 37 drool 37 letter 37 middl 37 phone 37 speak 37 wrong 37 anyth 36 drift 36
    lift 36 mouth 36 pastor 36 quarter 36 sermon 36 shade 36 slack 36 sound 36 tongu 36 understand 36 doubl 35 drop 35
    drunk 35 harold 35 mush 35 possibl 35 straight 35 teacher 35 thing 35 uneven 35 arm 34 mailbox 34 r 34 sight 34
    ten 34 using 34 walk 34 ask 33 attack 33 coumadin 33 mostly 33 read 33 slide 33 stare 33 text 33 $sugar_is_fine 32
    breakfast 32 l 32 meet 32 move 32 or 32 sentenc 32 start 32 terribl 32 alert 31 balanc 31 boat 31 button 31 call 31
    corner 31 dead 31 doing 31 dryer 31 lose 31 m 31 minut 31 onc 31 shirt 31 stagger 31 use 31 warfarin 31 $muddled 30
    ago 30 bump 30 cheek 30 clear 30 lunch 30 nap 30 test 30 tip 30 town 30 try 30 heavy 29 min 29 couch 28 everyth 28
    know 28 make 28 sick 28 twenty 28 f 27 new 27 nois 27 sleep 27 wake 27 $swollen 26 dizzy 26 hair 26 hanging 26
    pick 26 second 26 want 26 what 26 chair 25 fish 25 only 25 stop 25 sugar 25 tell 25 that 25 think 25 too 25 whole 25
    $stop 24 history 24 limp 24 lip 24 pass 24 truck 24 $rash 23 $sugar 23 did 23 headach 23 hold 23 night 23 while 23
    hour 22 stand 22 dog 21 foot 21 were 21 when 21 $useless 20 fall 20 someth 20 vomit 20 year 20 $allergen 19 $fall 19
    $fell 19 under 18 $current 17 $eye 17 ey 17 $animal 15 hand 15 gone 13 $mouth 12 keep 12 one 11 see 11 $arm 10
    $face 10 $lively 10 leg 10
  29: >
    motorcycl 48 pedestrian 48 vs 48 $bicycle 47 motor 47 accident 45 bike 45 rollover 45 traffic 45 $road 44
    collision 44 rider 44 driven 43 pi 43 pole 43 rear 43 road 43 truck 43 vehicl 43 crosswalk 42 flip 42 lane 42
    $vehicle_crash 41 auto 41 bicycl 41 median 41 revers 41 car 40 cyclist 40 ditch 40 driver 40 eastbound 40 freeway 40
    helmet 40 pileup 40 ramp 40 scooter 40 seatbelt 40 wheeler 40 windshield 40 fog 39 front 39 guardrail 39 mess 39
    pharmacy 39 wreck 39 bender 38 canal 38 cross 38 curv 38 fender 38 hit 38 intersection 38 interstat 38 lot 38
    minor 38 strike 38 t 38 airbag 37 eject 37 field 37 sign 37 swerv 37 backed 36 barrier 36 elk 36 end 36 hood 36
    injury 36 minivan 36 pin 36 plane 36 rout 36 taxi 36 wheel 36 bus 35 junction 35 light 35 marina 35 parking 35
    semi 35 tow 35 tree 35 boat 34 entrapment 34 fifth 34 harley 34 knock 34 mirror 34 spin 34 bean 33 brake 33
    dashboard 33 fenc 33 flood 33 garbag 33 handlebar 33 mill 33 mph 33 northbound 33 nowher 33 oncom 33 small 33
    southbound 33 speed 33 steer 33 street 33 westbound 33 clip 32 femur 32 hous 32 marker 32 motorcyclist 32 other 32
    plate 32 roadway 32 shaken 32 skid 32 them 32 behind 31 bumper 31 check 31 drive 31 dump 31 highway 31 horn 31
    lawn 31 ninth 31 oak 31 train 31 belt 30 block 30 delivery 30 elderly 30 float 30 lady 30 neck 30 pastur 30 pts 30
    rail 30 roll 30 roof 30 side 30 stall 30 throw 30 ball 29 bone 29 conscious 29 each 29 laid 29 main 29 several 29
    smash 29 stop 29 $stop 28 after 28 bump 28 crash 28 drag 28 driveway 28 eleven 28 four 28 moan 28 occupant 28
    pond 28 seat 28 utility 28 wrap 28 board 27 deploy 27 flame 27 fractur 27 ice 27 open 27 patch 27 unknown 27
    across 26 blow 26 break 26 bridg 26 center 26 complain 26 deer 26 door 26 fine 26 mall 26 older 26 school 26
    seven 26 shoulder 26 huge 25 mile 25 $vehicle 24 bleed 24 ground 24 lying 24 peopl 24 pregnant 24 smell 24 both 23
    fly 23 gas 23 more 23 smoke 23 under 23 walk 23 wire 23 would 23 yard 23 $fuel 22 $rash 22 $sudden 22 bang 22
    fast 22 go 22 insid 22 middl 22 morn 22 nose 22 sink 22 ten 22 turn 22 window 22 yell 22 $crash 21 $food 21
    $go_off 21 b 21 dead 21 face 21 park 21 slide 21 start 21 $fumes 20 $public_place 20 bad 20 cry 20 cut 20 hard 20
    headach 20 kinda 20 knee 20 line 20 look 20 stiff 20 water 20 when 20 $animal 19 $blood 19 $everyone 19 chest 19
    garag 19 month 19 $chest 18 head 18 hear 18 need 18 $afar 17 $pregnant 17 $heavy 16 $hot 16 into 16 $hot_thing 15
    $swollen 15 by 15 $current 14 $hit 14 arm 14 $spike 13 $roadside 12 $unconscious 12 pain 12 $missile 11 $pain 11
    through 11 $height 10 $thing 10 run 10
  30: >
    injur 49 dislocat 48 fractur 48 soccer 48 wrestl 48 kneecap 47 traumatic 47 amputation 46 ankl 46 disloc 46 tackl 46
    trampolin 46 trauma 46 injury 45 tailgat 45 $sport 44 deform 44 football 44 slam 44 collarbon 43 daze 43 finger 43
    snap 43 bent 42 game 42 handspr 42 pop 42 sideway 42 grapefruit 41 reach 41 saw 41 shoulder 41 sledg 41 ball 40
    bat 40 cinder 40 log 40 lump 40 player 40 size 40 splitter 40 squash 40 swung 40 weight 40 bend 39 break 39 clash 39
    extra 39 gym 39 hat 39 jitsu 39 jiu 39 knee 39 kneed 39 pitcher 39 winch 39 wrench 39 $saw_tool 38 angl 38 beam 38
    crack 38 crook 38 flat 38 golf 38 jam 38 land 38 limb 38 rebound 38 remember 38 splint 38 sprain 38 star 38 toe 38
    basketball 37 concussion 37 crush 37 door 37 hockey 37 jack 37 pallet 37 play 37 possibl 37 question 37 s 37 serv 37
    shouldnt 37 skateboard 37 them 37 whip 37 wobbly 37 ski 36 tv 36 wrong 36 again 35 cabinet 35 cast 35 coach 35
    drop 35 end 35 fourteen 35 mower 35 scaffold 35 seventeen 35 strip 35 tenni 35 tip 35 drive 34 foot 34 heel 34
    shut 34 templ 34 wipe 34 wrist 34 board 33 bone 33 boot 33 cabl 33 court 33 rib 33 ring 33 stick 33 tooth 33 way 33
    abov 32 ask 32 baggi 32 bruis 32 catch 32 check 32 egg 32 hammer 32 helmet 32 huge 32 nail 32 safe 32 shop 32
    smash 32 swing 32 $saw 31 bar 31 blow 31 elbow 31 fenc 31 head 31 hit 31 practic 31 same 31 team 31 wrap 31 bag 30
    block 30 edg 30 new 30 socket 30 stood 30 stove 30 tabl 30 twist 30 were 30 where 30 $machine 29 arm 29 field 29
    hole 29 move 29 pale 29 round 29 split 29 wood 29 $swollen 28 cut 28 did 28 hanging 28 hear 28 hip 28 iron 28 jaw 28
    kick 28 kill 28 line 28 side 28 while 28 look 27 onto 27 yo 27 big 26 gun 26 low 26 second 26 slide 26 step 26
    under 26 walk 26 $muddled 25 $unsteady 25 across 25 limp 25 mouth 25 purpl 25 stand 25 tight 25 $current 24 $food 24
    $gun 24 hard 24 himself 24 hold 24 ice 24 neck 24 swell 24 think 24 bed 23 really 23 twice 23 $allergen 21
    $burner 20 face 20 $blue 19 $pale 19 abdominal 19 car 19 $belly 18 $hot_thing 18 chest 18 $agonal 17 $chest 17
    $arm 14 $hit 13 $leg 13 leg 13 $club 11 $limb 11 take 11 $crash 10 $missile 10 $spike 10 by 10 hand 10 into 10
    off 10
  31: >
    syncope 55 faint 52 consciousness 47 unconscious 47 almost 46 normally 46 nearly 45 respond 45 stood 45 swoon 45
    near 44 regular 44 graduation 43 pass 43 syncopal 43 unresponsiv 43 choir 41 knew 41 needl 41 pale 41 draw 40 few 40
    keel 40 rubber 40 shaken 40 $collapsed 39 activity 39 black 39 brief 39 bring 39 carpet 39 church 39 nap 39 slump 39
    $unconscious 38 pew 38 sack 38 white 38 world 38 awak 37 bingo 37 caus 37 ceremony 37 collaps 37 color 37 everyth 37
    fine 37 limp 37 moment 37 o 37 okay 37 pinch 37 quick 37 round 37 second 37 tunnel 37 yr 37 bridesmaid 36
    checkout 36 depot 36 episod 36 loss 36 nice 36 ring 36 snore 36 vow 36 wake 36 again 35 altar 35 dark 35
    embarrass 35 evenly 35 server 35 sheet 35 twice 35 blank 34 blood 34 breath 34 crumpl 34 doe 34 drift 34 f 34
    remember 34 tattoo 34 today 34 chair 33 counter 33 ear 33 goe 33 how 33 line 33 post 33 recliner 33 then 33 thump 33
    while 33 $pale 32 sip 32 slide 32 stand 32 thing 32 train 32 catch 31 gray 31 next 31 normal 31 rag 31 talk 31
    toilet 31 vision 31 wall 31 woozy 31 against 30 asleep 30 brush 30 ceil 30 dure 30 find 30 flutter 30 lighthead 30
    steady 30 tabl 30 yell 30 $blood 29 anyth 29 give 29 good 29 shop 29 thirty 29 urinat 29 close 28 cold 28 drop 28
    floor 28 seat 28 so 28 when 28 after 27 bathroom 27 couch 27 ey 27 hair 27 hard 27 mayb 27 morn 27 puls 27
    unknown 27 $eye 26 $speech 26 bus 26 felt 26 funny 26 know 26 minut 26 saw 26 sit 26 lose 25 only 25 sleep 25
    sound 25 want 25 x 25 $fall 24 $pulse 24 $saw_tool 24 dizzy 24 time 24 too 24 as 23 cough 23 knee 23 roll 23 turn 23
    bed 22 cry 22 did 22 gas 22 hear 22 hold 22 light 22 lock 22 look 22 wet 22 $down 21 $fuel 21 every 21 foot 21
    make 21 open 21 try 21 year 21 fall 20 lying 20 put 20 $fell 19 $heart 19 baby 19 hit 19 water 19 $saw 18 head 18
    that 18 $woozy 17 $fumes 16 $lively 16 $sedated 16 $fit_sign 15 $lying 15 went 14 keep 12 around 11 see 11 $floor 10
    $useless 10
  32: >
    activation 52 medical 51 welfar 50 hangup 49 unknown 49 help 48 ambulanc 47 callback 47 lifelin 47 pendant 47
    alarm 45 button 45 contact 45 problem 45 disconnect 44 doorway 44 sidewalk 44 upstair 44 what 44 bench 43 check 43
    hang 43 crowd 42 info 42 ohio 42 subscriber 42 alon 41 ambulancia 41 asleep 41 bus 41 favor 41 languag 41 por 41
    sos 41 dumpster 40 if 40 park 40 quick 40 relay 40 security 40 wrong 40 alway 39 build 39 grass 39 groan 39
    keyholder 39 lockbox 39 lying 39 newspaper 39 shelter 39 stairwell 39 street 39 track 39 yell 39 activat 38 adt 38
    camera 38 door 38 downstair 38 hear 38 idea 38 intercom 38 passerby 38 pile 38 rang 38 residenc 38 state 38 tray 38
    tvs 38 why 38 call 37 next 37 pleas 37 same 37 thump 37 watch 37 alley 36 know 36 mailman 36 position 36 servic 36
    text 36 thud 36 tower 36 $afar 35 blanket 35 english 35 mail 35 worry 35 $road 34 across 34 balcony 34 blind 34
    homeless 34 leav 34 moan 34 paper 34 sent 34 tell 34 third 34 yet 34 answer 33 bark 33 bush 33 driver 33 meal 33
    sat 33 slump 33 stick 33 stop 33 that 33 typ 33 wheel 33 $stop 32 ceil 32 drive 32 fourth 32 level 32 light 32
    passing 32 porch 32 ramp 32 report 32 spot 32 twelv 32 drop 31 hall 31 here 31 life 31 lock 31 medication 31 move 31
    press 31 road 31 sure 31 insid 30 line 30 lot 30 make 30 monitor 30 need 30 or 30 past 30 saw 30 someth 30 store 30
    voic 30 day 29 phone 29 pick 29 push 29 told 29 wave 29 alert 28 big 28 hour 28 look 28 much 28 offic 28 scream 28
    window 28 $saw_tool 27 attack 27 away 27 ground 27 yesterday 27 $responder 26 again 26 cord 26 dead 26 fast 26
    knock 26 morn 26 unit 26 $collapsed 25 behind 25 car 25 dog 25 sleep 25 $speech 24 sit 24 step 24 talk 24 too 24
    wall 24 $machine 23 $medicine 22 $muddled 22 awak 22 foot 22 heart 22 sinc 22 under 22 $heart 21 floor 21 $saw 20
    think 20 water 20 $current 19 head 19 side 19 $animal 18 $lying 18 $public_place 18 $unconscious 16 can 15 see 14
    $down 12 $vehicle 12 by 12 from 11 an 10 for 10
  33: >
    transfer 56 interfacility 54 bls 52 palliativ 51 care 49 stabl 49 stretcher 48 accept 47 admit 47 inpatient 47
    order 47 paperwork 47 skill 47 unit 47 $facility 46 discharg 46 hospic 46 comfort 45 county 45 gurney 45 hospital 45
    valley 45 vital 45 abnormal 44 als 44 appointment 44 cath 44 direct 44 doctor 44 foley 44 lab 44 lakesid 44 mercy 44
    nurs 44 ready 44 rehab 44 replacement 44 routin 44 transport 44 university 44 $clinician 43 ed 43 need 43 replac 43
    physician 42 pine 42 tube 42 want 42 facility 41 g 41 measur 41 medically 41 ride 41 book 40 charg 40 neonatal 40
    return 40 admission 39 chart 39 manor 39 picc 39 schedul 39 send 39 sent 39 team 39 ward 39 acut 38 arrang 38
    case 38 community 38 fourth 38 heparin 38 hosp 38 imag 38 manager 38 nicu 38 nonemergency 38 per 38 term 38 vent 38
    campus 37 hemoglobin 37 higher 37 mr 37 oak 37 provider 37 regional 37 sunris 37 urgent 37 center 36 dialysi 36
    drip 36 emergency 36 rao 36 afternoon 35 ann 35 baselin 35 clinic 35 comfortabl 35 coordinator 35 ct 35 family 35
    intensiv 35 iv 35 mapl 35 ray 35 receiv 35 ridg 35 vascular 35 bed 34 brought 34 control 34 home 34 move 34 other 34
    room 34 town 34 labor 33 potassium 33 st 33 trauma 33 wheelchair 33 $pulse 32 along 32 clear 32 delivery 32 main 32
    court 31 feed 31 hi 31 psychiatric 31 sign 31 surgery 31 would 31 go 30 hall 30 here 30 level 30 long 30 request 30
    trip 30 call 29 hous 29 monitor 29 antibiotic 28 $animal 27 ambulanc 27 f 27 $go_for 26 normal 26 floor 25 step 25
    truck 25 who 25 x 25 year 25 across 24 attack 24 car 24 month 24 $sudden 23 line 23 or 22 put 22 heart 19
    $allergen 18 $heart 18 $fall 16 chest 16 $chest 15 thi 14 for 12 old 12 take 12 from 11 going 10
  34: >
    crash 52 onstar 52 automatic 51 notification 51 impact 49 telematic 49 automat 48 detect 48 detection 48 iphon 48
    report 48 $vehicle_crash 47 advisor 47 airbag 46 coordinat 46 deployment 46 occupant 46 signal 46 alert 45 center 44
    deploy 44 follow 44 frontal 44 member 44 starlink 44 subaru 44 vehicl 44 collision 43 automatically 41 messag 41
    receiv 41 location 40 owner 40 gps 39 latitud 39 longitud 39 record 39 assistanc 38 bmw 38 connect 38 ford 38
    hyundai 38 insuranc 38 merced 38 occur 38 register 38 respons 38 rollover 38 safety 38 severe 38 system 38 toyota 38
    voic 38 fleet 37 app 36 contact 36 highway 36 map 36 movement 36 phone 36 watch 36 cabin 35 call 35 driver 35
    emergency 35 front 35 sent 35 sos 35 trigger 35 unknown 35 devic 34 injury 33 life 33 sensor 33 servic 33
    subscriber 33 team 32 after 31 alon 31 answer 31 assist 31 show 31 car 30 g 30 press 30 speak 30 accident 29 hear 28
    monitor 28 pin 28 $speech 27 wrist 26 as 25 give 25 that 25 truck 25 high 24 $machine 23 hard 23 here 23 side 23
    $road 22 $unconscious 22 line 21 $crash 18 $vehicle 18 thi 15 $heavy 11 an 10
  36: >
    outbreak 46 covid 44 expos 44 tast 44 contagious 42 mask 39 isolation 38 pandemic 38 quarantin 38 positiv 36
    chill 33 fever 33 test 33 lose 29 smell 29 cough 28
  37: >
    evaluation 48 request 44 clinic 41 facility 41 evaluat 40 practitioner 39 nurs 34 $clinician 33 $facility 33
    doctor 33 emergency 30 would 30 room 23
  38: >
    secur 50 deputy 46 ems 44 officer 44 scene 44 $responder 43 request 43 custody 42 engin 41 location 40 cole 39
    diaz 38 dispatch 38 sheriff 38 trooper 38 polic 37 transport 35 ambulanc 34 ask 31 medical 29 traffic 29 $burner 28
    unit 28 roll 23 need 22 $road 21 stop 21 $stop 20
