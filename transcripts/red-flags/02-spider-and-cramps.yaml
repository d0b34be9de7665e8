title: Cramps after a spider bite raise the call, but are no reason for epinephrine
answers: {card: 2, allergy_cause: spider, allergy_gut: yes}
expect:
  code: 2-C-0
  red_flag: spreading_venom
  not_asked: epinephrine.have
