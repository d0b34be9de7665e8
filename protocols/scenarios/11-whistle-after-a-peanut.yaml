title: It went down the wrong way
lesson: Crying again does not mean clear. A whistle on each breath means that something is still in the airway, and that is a Delta.
card: 11
code: 11-D-1
place: home
opening: My little boy choked on a peanut. I think he's okay now, but I wanted to ask somebody.
truth: {age: 3, sex: male, choking_now: clear, breathing_normal: no}
replies:
  choking_now: Oh yes, he's bawling and asking for his bear.
  breathing_normal: Pretty much. There's just this little whistle each time he breathes in. That's new.
