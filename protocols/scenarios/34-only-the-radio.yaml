title: Only the radio
lesson: An open voice link with no answer after a crash is life status questionable, however light the impact reads.
card: 34
code: 34-D-4
caller: agency
place: freeway
opening: This is Example Auto Assist with an automatic crash notification. I have an airbag deployment and a GPS position.
truth: {age: unknown, sex: unknown, conscious: unknown, breathing: unknown, acn_signal: sensor, acn_voice: silent}
replies:
  party: I'm at the call center, relaying for one of our vehicles.
  patients: One seat shows as occupied.
  conscious: I can't confirm that.
  breathing: I can't confirm that either.
  acn_signal: Driver's airbag only. Low severity, and the vehicle is upright.
  acn_voice: I'm connected, and I can hear the radio. I've called out four times with no reply.
