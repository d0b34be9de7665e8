title: A tap at the light
lesson: No injuries is an Omega only when everyone has said so. Until the other driver has been asked, an ambulance goes.
card: 29
code: 29-A-2
caller: patient
place: street
opening: I just rear-ended somebody at a red light. It's only a fender bender.
truth: {age: 26, sex: male, crash_hazard: none, crash_kind: cars, crash_rest: upright, crash_speed: low, crash_pinned: no,
        crash_hurt: unchecked}
replies:
  patients: I don't know that anyone does. Put down one, me.
  crash_hazard: No, we've both pulled into the bank's lot.
  crash_kind: My hatchback and her minivan.
  crash_rest: In a parking space. They both drive fine.
  crash_speed: My foot slipped off the brake. Walking pace.
  crash_hurt: I'm fine, and she looks fine. She's still in her van, I haven't talked to her.
