title: Others are dizzy too, so everyone is told to get out
answers: {card: 26, sick_main: dizzy, others_ill: yes, gas_outside: no}
expect:
  card: 8
  said: fresh air
