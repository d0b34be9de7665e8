title: Dug out, and says that he is fine
answers: {card: 22, trapped_now: no, trapped_hurt: no, trapped_crushed: yes}
expect: {code: 22-C-0, red_flag: crush_injury}
