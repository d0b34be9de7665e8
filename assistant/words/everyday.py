"""Everyday words that lie a slip away from a complaint: "shouting" is not "shooting"."""

_WORDS = """
advisory ago append appendices area array as assistance attach attached attracted ballet battle bawling bearing
beast beauty bell bets binding bingo blending blessing boiler bore boring borrow bought bowling braking breach
breaking breeding browning bulletin bullying bumping bureau burping butter canceled canceling carved cash cent
center centre chalking chase cheat checking cheer cheers chess chili chilly chocolate chopping cigar clean closer
clowning coating coke collected collie com comma commas compact compassion compressor conclusion conducted
confession confirmed connection constitution construction contained continued contra contract contractor conversion
convinced cooking coordinator copper corn corner correction cotton course creepy crest crop cross crow crowding
crowing crumbling daisy deed defining diabolic diner dining dinner direction divide dizzying dome drawing drawn
driven electronic emotional evolution excepting exclusion executing expanding explored exploring explosive
exporting extensive extraction fail failing fainter faith false famous favour feeding feeling feint filing filling
firewall fitted flat flight flower fooling founder freezer frightening frost frowning fruit gaping gaps generally
generation go groups guard guest hall healthy heard hearth hearty height herd hero hi historical horn hyper idea
industries inflation influence inserted inspect inspection instruction insulation insult intention interpret
invention invested jelly joking lacked late lawyer leader league leaving led lightly looping lovely loving maintain
mall matter meaning meditation melt met method mole monday motor mouse noise occasion pace packed packing paint
painted painting palace para parenting passion pause paused paying pillow plan planet please plunger plus pointing
poise poised poking policies policy position positioning property provide provided pulley purse raining range rap
rasping reading reckon reduction regarding rejection relations remained remove resolver responsible restriction
restrictions result retain roped rose rubber sake sanitize seasoning seating secure seeking selection selling
series serious session setting sewing sheets shifting shipping shitty shoes shooing shook shopping should shout
shouted shouting shutting signed silly singles sir sitting situation sized sizing smiley smoothing snack soaking
soon sopping spread spring stable stabled stacking stalling star starting starving states stating station stay
staying stem stepping stoked stopping straight strangely straw stream stretch strike string stroll stroller strong
strung stupid submission subscribe sugary sunday sung sunk table taco tapped tapping tasted taught tease teased
theory thin thirty threat throw throwing thunder tiered tinkering tone tossed total traced tracing track trans
transform tricky turning various volume wearing win wincing window withdraw withdrawn wrapped
"""
EVERYDAY = frozenset(form for word in _WORDS.split() for form in (word, word + "s"))
