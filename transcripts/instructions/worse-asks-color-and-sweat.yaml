title: Getting worse asks about color and sweat again
answers:
  card: 10
  age: 60
steps:
  - expect: {code: 10-C-3}
  - do: changed
  - answers: {change: worse, clammy: yes}
expect:
  code: 10-D-4
