# What a certificate of conformity states, beyond the final values of a type 1 run.
include: [messages/ivi-2.yaml]
words: {mono_fuel: mono-fuel, bi_fuel: bi-fuel, flex_fuel: flex fuel, dual_fuel: dual fuel}
change_inputs:
  # A certificate rounds a very low particle number to 0.00.
  tests.type1.pn: {usual_when: {purpose: {certificate: 0 or 1e7 to 1e15}}}
inputs:
  certificate:
    label: Certificate of conformity
    hint: Only for the purpose certificate.
    cite: "2017/1151: Annex XVIII"
    fields:
      approved: {label: Date of the vehicle's type approval, type: date, reference: yes}
      completion: {label: Stage of completion, choices: [complete, incomplete, completed], default: complete, reference: yes}
      level_name: {label: Name of the emission level, choices: [Euro 6b, Euro 6c, Euro 6d, Euro 6e, Euro 7-TEMP, Euro 7A, Euro 7B, Euro 7C], hint: "Entry 47, if it gives more than Euro 6 or Euro 7."}
      level_character: {label: Character of the emission level, type: text, hint: "Entry 47, such as EA."}
      act_character: {label: Character after the latest amending act, type: text, hint: "Entry 48, such as EA."}
      acts: {label: Base act and latest amending act, type: text, hint: "Entry 48, such as 715/2007*2023/443EA."}
      actual_mass: {label: Actual mass, unit: kg, above: 0, usual: 400 to 5500, hint: Entry 13.2.}
      maximum_mass: {label: Maximum laden mass, unit: kg, above: 0, usual: 600 to 45000, hint: Entry 16.1.}
      test_mass: {label: Test mass, unit: kg, above: 0, usual: 500 to 5500, hint: Entry 47.1.1.}
      fuel_type: {label: Kind of fuelling, choices: [mono_fuel, bi_fuel, flex_fuel, dual_fuel], reference: yes}

  tests.type1.certified:
    label: Figures of the certificate
    hint: Only for the purpose certificate.
    stage: as certified
    cite: "2017/1151: Annex XVIII"
    fields:
      rde:
        label: Declared maximum RDE values
        index: {urban: Urban part, total: Whole trip}
        fields:
          nox: {label: Declared maximum NOx, unit: mg/km, usual: 5 to 300}
          pn: {label: Declared maximum PN, unit: "#/km", bare: yes, usual: 1e9 to 1e12}
      co2:
        label: CO2 of a plug-in hybrid
        fields:
          depleting: {label: Charge-depleting, unit: g/km, usual: 0 to 300}
          weighted: {label: Weighted, unit: g/km, usual: 3 to 400}
      consumption:
        label: Fuel consumption
        hint: In l/100 km; natural gas in m3 or kg, and hydrogen in kg. Write no unit.
        fields:
          low: {label: Low, usual: 0 to 50}
          medium: {label: Medium, usual: 0 to 40}
          high: {label: High, usual: 0.3 to 40}
          extra_high: {label: Extra high, usual: 0.3 to 40}
          combined: {label: Whole cycle, usual: 0.3 to 40}
          depleting: {label: Charge-depleting, usual: 0 to 20}
          weighted: {label: Weighted, usual: 0.1 to 20}
      energy:
        label: Electric energy consumption
        fields:
          low: {label: Low, unit: Wh/km, usual: 40 to 900}
          medium: {label: Medium, unit: Wh/km, usual: 40 to 900}
          high: {label: High, unit: Wh/km, usual: 40 to 900}
          extra_high: {label: Extra high, unit: Wh/km, usual: 40 to 900}
      weighted_energy: {label: Weighted electric energy consumption, unit: Wh/km, usual: 20 to 700}
