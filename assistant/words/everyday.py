"""Everyday words that lie a slip away from a complaint: "shouting" is not "shooting"."""

_WORDS = """
ago array as assistance attach attached attracted ballet battle beast beauty bell bets boiler bore bought
bowling breach breeding bullying bureau butter carved cash cent center centre clean closer coating coke
collected com compact compassion conclusion conducted confession confirmed connection constitution
construction contained continued contract contractor conversion convinced copper corn corner correction
cotton course creepy crop cross crow deed direction divide dome driven electronic emotional evolution
expanding exploring explosive extensive extraction fail failing false famous favour flat flight flower
founder frightening frost fruit generally generation go groups guard hall healthy height herd hero hi
historical horn hyper idea industries inflation influence instruction insulation intention invention
invested jelly lacked late lawyer leader league leaving led lovely loving maintain matter meaning meditation
melt met mole monday motor mouse noise occasion pace packed packing palace para parenting passion paying
pillow plan planet please pointing policy positioning property raining range rap reckon reduction regarding
relations remained responsible restrictions rose rubber sake secure seeking selection selling series serious
setting sheets shipping shitty shook should shout shouting shutting signed silly singles sir situation sized
snack spread spring star starting states stay staying stem straight strangely straw stream stretch strike
string strong stupid sunday sung sunk table tapped taught theory thin thirty threat throw throwing thunder
tossed track trans tricky various volume wearing win window withdrawn
"""
EVERYDAY = frozenset(form for word in _WORDS.split() for form in (word, word + "s"))
