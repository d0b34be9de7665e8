title: Moving day
lesson: Lifting and twisting are not accidents. With no warning sign this is an Alpha, however much it hurts.
card: 5
code: 5-A-1
caller: patient
temper: impatient
place: apartment
opening: My back's gone out. I'm flat on the floor of my new apartment and every time I move it seizes up.
truth: {age: 32, sex: male, back_cause: no}
replies:
  back_cause: I didn't fall or anything. I picked up a box of books and felt it go, so I lay down.
