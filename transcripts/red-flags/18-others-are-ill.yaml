title: A shared headache is carbon monoxide until shown otherwise
answers:
  card: 18
  others_ill: yes
  gas_outside: no
expect:
  card: 8
  said: fresh air
