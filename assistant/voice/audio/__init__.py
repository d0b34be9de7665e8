"""The audio process: voices, the speaker, the microphone and the recognizer. No sound ever leaves it as data.

It is a process because system voices want a main thread, sound libraries write on the terminal, and a driver can hang
or crash. None of that can then touch a call.
"""

RATE = 16_000  # samples a second, of one channel of 16 bits, for all sound here. It is the recognizer's
