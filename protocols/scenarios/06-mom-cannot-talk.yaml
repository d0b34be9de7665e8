title: Mom can't get her words out
lesson: A child can answer every question if it is put simply. One or two words to a breath is a Delta.
card: 6
code: 6-D-2A
first_code: 6-D-2
caller: child
place: house
opening: My mom can't breathe good. She told me to call you.
truth: {age: 33, sex: female, full_sentence: no, breath_lung_disease: asthma}
replies:
  conscious: She's sitting on the stairs looking at me.
  breathing: Yes. It's really loud and squeaky, and it's fast.
  alert: She knows it's me. She pointed at the phone and said my name.
  full_sentence: She goes "get," and then she breathes, and then "my," and then she breathes.
  breath_tube: No. She just has a necklace.
  breath_lung_disease: She has asthma. Her puffer's in her purse.
