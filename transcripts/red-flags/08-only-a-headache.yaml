title: Only a headache from the fumes
answers: {card: 8, gas_outside: yes, gas_warning_signs: no}
expect: {code: 8-B-1}
