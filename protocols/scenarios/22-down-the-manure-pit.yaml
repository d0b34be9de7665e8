title: Down the manure pit
lesson: Bad air in a confined space kills the people who go in to help. Keep the caller out, though it is the last thing he wants to hear.
card: 22
also_cards: [8]
code: 22-D-4
caller: panicked
place: farm
opening: My brother climbed down into the manure pit to fix the pump, and now he's stuck down there and won't answer me!
truth: {age: 41, sex: male, conscious: unknown, breathing: unknown, trapped_now: yes, trapped_by: confined, gas_source: fumes,
        gas_outside: no}
wanders:
  trapped_now: I'm getting a rope. I can hold my breath, I'm going down after him!
replies:
  party: My brother! I'm right at the hatch!
  conscious: It's too dark, I can only see his boots.
  breathing: I can't tell from up here!
  trapped_now: He's still at the bottom!
  trapped_by: It's a concrete tank under the barn, ten feet deep, with just the one hatch.
