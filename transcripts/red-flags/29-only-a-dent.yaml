title: Nobody hurt, and nobody ill
answers: {card: 29, crash_hazard: none, crash_hurt: no, crash_blackout: no}
expect: {code: 29-O-1}
