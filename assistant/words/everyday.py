"""Everyday words that lie a slip away from a complaint: "shouting" is not "shooting"."""

_WORDS = """
abuser abusers abyss admiration advisory ago alteration alterations append appendices area array as assistance
attach attached attracted ballet battle bawling bearing beast beauty beech bell bets binding bingo blending
blessing blooming boasting boiler bore boring borrow bought bowling brad braid braking brandy bray breach breached
breaking breeding brooding browning brunt bulletin bullying bumping buns bureau burping burr burt butter buying
cahill canceled canceling carved cash cashed catalonia cent center centre chalking charming chase cheat cheated
cheating checking cheer cheers chess chili chilli chilly chocolate chopping cigar clean closer clowning coalition
coating coke collected collie collusion com comm comma commas como compact compassion compressor compulsion
compulsive concession concessions conclusion conclusive conducted confessed confession confirmed connection
constitution construction contained continued contra contract contractor conversion convinced cooking coordinator
coping copper corn corner corps correction cotton coup course creepy crest crop cross crow crowding crowing
crumbling daisy debating deed defied defining diabolic diner dining dinner direction diverted divide dizzying dome
drawing drawn dreaded driven elect electing electronic emotional erotic evacuation evolution excepting exclusion
executing expanding expansion expansions explored exploring explosive exporting expulsion extensive extraction fail
failing fainter faith fallon false famous favour feeding feeling feint filing filling firewall fitted flat flight
flower fooling founder freezer fright frightening frost frowning fruit gambling gaping gaps generally generation
gladstone go gotta grasping groups guard guest hall hampered healthy heard heartache hearth hearty height herd
herein hero hi historical historically horn hydro hyper idea impairment implement implemented implementing
implements inception induction industries infested inflation influence inserted insertion inspect inspection
instruction insulation insult intention interpret invention invested investing iteration iterations jelly joking
keaton kelly kneeling lacked late lawyer leader league leaving led liberation lightly limitless liquidity looping
lovely loving maintain maize malaysia malice mall mana mani maniac manila mater matter maze meaning meditation melt
met method migrating modernity mole monday motor mouse noise occasion odin pace packed packing paint painted
painting palace para parenting passion pause paused paying physics pillow plan planet plaster please plunger plus
pointing poise poised poking policies policy position positioning property provide provided psyche pulley punishing
purse raining range rap rapping rasping reading reckless reckon reduction regarding rejection relations remained
remove resolver responsible restriction restrictions result retain rigorous robbins roped rose rubber sake sanitize
sash scaled scaling scrapped seasoning seating secure seeking selection selling series serious session setting
sewing shan sheets shifting shipping shitty shoes shooing shook shopping should shout shouted shouting shutting
signed silly singles sir sitting situation sized sizing smiley smoother smoothing snack sneaking soaking soon
sopping spain spanking spanning spread spring stable stabled stacking stalling star starting starving states
stating station stay staying stem stepping stoic stoked stopping straight strangely straw stream stretch strike
string stroll stroller strong strung stupid submission subscribe sugary sunday sung sunk table tacky taco tapering
tapped tapping tasked tasted taught tease teased teaser teasing theory thin thirty threat throw throwing thunder
tiered tinkering tone toni tossed total traced tracing track trans transform tricky turning uconn underrated
undertaker unrest unwilling various violet volume waste wearing win wincing window withdraw withdrawn wrapped
"""
EVERYDAY = frozenset(form for word in _WORDS.split() for form in (word, word + "s"))
