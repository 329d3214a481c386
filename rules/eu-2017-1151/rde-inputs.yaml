# What a dossier says of a test on the road. The data exchange file is in rde-file.yaml.
inputs:
  tests.rde:
    label: Test on the road (RDE)
    type: variant
    cite: "2017/1151: Annex IIIA"
    hint: One entry per trip. Name its data exchange file, or give its results.
    fields:
      trip: {label: File of the trip, type: text, reference: yes}
      basis:
        label: Basis of the values
        choices: [measured, final]
        default: measured
        hint: Write final if these are the certified values, with every factor applied.
      urban:
        label: Results of the urban part
        stage: after the divisor for extended conditions, before anything else
        fields: &results
          nox: {label: NOx, unit: mg/km, minimum: none, usual: 0.1 to 5000}
          pn: {label: PN, unit: "#/km", bare: yes, minimum: none, usual: 1e7 to 1e15}
          co: {label: CO, unit: mg/km, minimum: none, usual: 0 to 25000}
          co2: {label: CO2, unit: g/km, usual: 30 to 900, usual_when: {fuel: {H2: 0 to 10}, vehicle.powertrain: {plug_in_hybrid: 0 to 900}}}
          engine_share: {label: Share of the distance with the engine on, unit: "%", maximum: 100, usual: 0 or 2 to 100, hint: Of a plug-in hybrid.}
      total:
        label: Results of the whole trip
        stage: after the divisor for extended conditions, before anything else
        fields: *results
      wltp_co2:
        label: WLTP CO2 of the vehicle tested
        hint: Of a plug-in hybrid, charge-sustaining. Leave it out to take the file's header.
        fields:
          low: {label: Low, unit: g/km, above: 0, usual: 20 to 900}
          medium: {label: Medium, unit: g/km, above: 0, usual: 20 to 700}
          high: {label: High, unit: g/km, above: 0, usual: 40 to 700}
          extra_high: {label: Extra high, unit: g/km, above: 0, usual: 40 to 700}
          combined: {label: Whole cycle, unit: g/km, above: 0, usual: 40 to 700}
      early_evaluation: {label: The evaluation factor of 2019 is asked for, type: yes/no, default: "no", hint: Only for an approval granted before 2020.}
      regenerated: {label: A regeneration occurred during the trip, type: yes/no, default: "no"}

  declared_rde:
    label: Declared maximum RDE values
    hint: As in point 48.2 of the certificate of conformity. Leave them out if none is declared.
    cite: "2017/1151: Annex IIIA"
    index: {urban: Urban part, total: Whole trip}
    fields:
      nox: {label: Declared maximum NOx, unit: mg/km, above: 0, usual: 5 to 300}
      pn: {label: Declared maximum PN, unit: "#/km", bare: yes, above: 0, usual: 1e9 to 1e12}
