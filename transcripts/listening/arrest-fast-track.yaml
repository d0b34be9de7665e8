title: An arrest in the complaint goes straight to CPR
listen: yes
answers:
  complaint: my husband collapsed and he's not breathing
  conscious: no
  breathing: no
expect:
  code: 9-E-1
  said_by: {ambulance is on its way: 5, first_compression: 8}
  not_asked: [party, patients, age, sex]
