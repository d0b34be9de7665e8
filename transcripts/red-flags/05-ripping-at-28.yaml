title: A sudden ripping back pain at 28
answers: {card: 5, age: 28, back_sudden: yes}
expect:
  code: 5-C-0
  red_flag: torn_aorta
