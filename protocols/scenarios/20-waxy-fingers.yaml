title: Digging out the car
lesson: White, waxy fingers are a change in skin color, and that is a Bravo. Stop the caller from rubbing them or holding them to a heater.
card: 20
code: 20-B-1C
place: house
opening: My son was out in the freezing cold for two hours digging the car out, with no gloves. I'm about to put his hands by the stove.
truth: {age: 17, sex: male, exposure_kind: cold, color_change: yes}
replies:
  exposure_kind: The cold. It's nine degrees out.
  color_change: His face is fine. It's only his fingertips. They look like candle wax.
