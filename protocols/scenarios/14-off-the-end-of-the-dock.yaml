title: Off the end of the dock
lesson: A dive into shallow water is a neck injury until shown otherwise. Friends should hold him still with his face clear, not haul him out.
card: 14
code: 14-D-6
temper: anxious
place: park
opening: My buddy dove off the dock and came up funny. He says his hands are tingling.
truth: {age: 19, sex: male, water_where: in_water, water_how: struck, body_area: neck, trauma_cause: force}
wanders:
  alert: We've only had a couple of beers, I swear. Are the cops coming too?
replies:
  water_where: Two of us are holding him up on his back. It's only waist deep here, and flat calm.
  water_how: Headfirst. We didn't know the lake was so low, and he hit the bottom.
