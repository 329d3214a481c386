# What a dossier says of a test on the road. The data exchange file is in rde-file.yaml.
inputs:
  tests.rde:
    label: Test on the road (RDE)
    type: variant
    cite: "2017/1151: Annex IIIA"
    hint: One entry per trip. Name its data exchange file, or give its results.
    fields:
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
      start: {label: Engine at the start, choices: [cold, hot], hint: Leave it out to take the file's word.}
      soak_time: {label: Soak time, unit: h, usual: 2 to 100, hint: Before a cold start.}
      soak_temperature: {label: Mean temperature of the soak's last three hours, unit: °C, minimum: none, usual: -30 to 50}
      test_mass: {label: Test mass, unit: kg, above: 0, usual: 500 to 7500, hint: Leave it out to take the file's header.}
      actual_mass: {label: Actual mass of the vehicle tested, unit: kg, above: 0, usual: 475 to 5000}
      maximum_mass: {label: Its maximum laden mass, unit: kg, above: 0, usual: 600 to 7500}
      speed_source:
        label: Source of the speed
        choices: [sensor_speed, gps_speed, ecu_speed]
        spellings: {sensor: sensor_speed, GPS: gps_speed, GNSS: gps_speed, ECU: ecu_speed}
        hint: Only if the file has several.
      reference_distance: {label: Distance of the trip by a map, unit: km, above: 0, usual: 40 to 200, hint: Needed if the file has only one speed.}
      idle_flow: {label: Typical exhaust flow at idle, unit: kg/h, above: 0, usual: 3 to 150, hint: Before Euro 6e it helps to tell when the engine is off.}
      local_speed_limit: {label: Local speed limit on the motorway, unit: km/h, above: 0, usual: 70 to 140, hint: "From Euro 6e, if it prevents the usual speeds."}
      low_power_bound: {label: The dynamics of a low-powered van are asked for, type: yes/no, default: "no"}

  vehicle.speed_limiter: {label: Speed set by a limiting device, unit: km/h, above: 0, usual: 80 to 250, cite: "2017/1151: Annex IIIA"}

  declared_rde:
    label: Declared maximum RDE values
    hint: As in point 48.2 of the certificate of conformity. Leave them out if none is declared.
    cite: "2017/1151: Annex IIIA"
    index: {urban: Urban part, total: Whole trip}
    fields:
      nox: {label: Declared maximum NOx, unit: mg/km, above: 0, usual: 5 to 300}
      pn: {label: Declared maximum PN, unit: "#/km", bare: yes, above: 0, usual: 1e9 to 1e12}
