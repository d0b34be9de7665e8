title: Palpitations, and the caller cannot find the pulse
agency: icema-2024
answers:
  complaint: my friend says his heart keeps skipping
  card: 19
  age: 41
  sex: male
  alert: yes
  breathing_normal: yes
  color_change: no
  clammy: no
  heart_shock: no
  chest_pain: no
  heart_condition: no
  cocaine: no
  pulse_rate: unknown
expect:
  code: 19-C-7
  units: [ambulance ALS, first_responder]
