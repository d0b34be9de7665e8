title: A sinking car is sent with no key question
listen: yes
answers: {complaint: my car is in the canal and it's sinking, card: 29}
until: dispatch
expect: {code: 29-D-2s, not_asked: [crash_kind, crash_rest]}
