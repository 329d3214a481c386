# Which formulas a run used, and which are barred. The formulas are in dry-to-wet.yaml and exhaust-flow.yaml.
section: calculations
words: {a: formula (a), b: formula (b), c: formula (c), d: formula (d), e: formula (e), dilute: diluted}

inputs:
  vehicle.water_injection: {label: Water injection, type: yes/no, cite: "R49: Annex 4A, Appendix 1, paragraph 5.2"}
  tests.esc.calculation:
    label: Calculation
    hint: The two methods are needed. The readings of one mode or instant are optional; the report works them through.
    cite: "R49: Annex 4A, Appendix 1, paragraph 5"
    stage: raw reading
    fields:
      dry_to_wet:
        label: Dry-to-wet correction
        choices: [a, b, c, d, e, none]
        hint: The letter of the formula, or none if every gas was measured wet.
        cite: "R49: Annex 4A, Appendix 1, paragraph 5.2"
      flow_method:
        label: Exhaust flow method
        choices: [lambda_calculated, lambda_sensor, other]
        hint: From the air flow with a calculated or a measured lambda, or in any other way.
        cite: "R49: Annex 4A, Appendix 2, paragraph 4.2.5"
      sample: {label: Exhaust sampled, choices: [raw, dilute]}
      lpg_as: {label: Row of Table 6 for LPG, choices: [propane, butane]}
      humidity: {label: Humidity of the intake air, unit: g/kg, usual: 0.5 to 30, hint: Water per mass of dry air.}
      fuel_flow: {label: Fuel flow, unit: kg/h, usual: 0.2 to 190}
      dry_air_flow: {label: Dry intake air flow, unit: kg/h, above: 0, usual: 10 to 5000}
      wet_air_flow: {label: Wet intake air flow, unit: kg/h, above: 0, usual: 10 to 5000}
      exhaust_flow: {label: Wet exhaust flow, unit: kg/h, above: 0, usual: 15 to 14000, hint: "Raw or diluted, as sampled. Not needed with lambda."}
      bath_pressure: {label: Water vapour pressure after the cooling bath, unit: kPa, maximum: 20, usual: 0.3 to 5}
      pressure: {label: Atmospheric pressure, unit: kPa, minimum: 50, usual: 75 to 108}
      lambda: {label: Lambda from the sensor, above: 0, usual: 0.7 to 15}
      dry:
        label: Measured dry
        fields:
          co2: {label: CO2, unit: "%", maximum: 100, usual: 0 or 0.02 to 17}
          co: {label: CO, unit: ppm, usual: 0 to 20000}
          nox: {label: NOx, unit: ppm, usual: 0 or 0.5 to 5000}
          thc: {label: THC, unit: ppm, usual: 0 to 20000, hint: As carbon equivalent.}
          nmhc: {label: NMHC, unit: ppm, usual: 0 to 20000, hint: As carbon equivalent.}
          ch4: {label: CH4, unit: ppm, usual: 0 to 20000}
      wet: {label: Measured wet, like: tests.esc.calculation.dry}
      molar:
        label: Molar ratios of the fuel
        hint: Only where an analysis differs from the ratios that Annex 4A gives for the fuel.
        cite: "R49: paragraph 2.2.4"
        fields:
          alpha: {label: Molar hydrogen ratio, above: 0, usual: 1.5 to 4.2}
          epsilon: {label: Molar oxygen ratio, usual: 0 to 1}
          delta: {label: Molar nitrogen ratio, usual: 0 to 1}
          gamma: {label: Molar sulphur ratio, usual: 0 to 1}
  tests.etc.calculation:
    label: Calculation
    like: tests.esc.calculation
    hint: The two methods are needed. The readings of one mode or instant are optional; the report works them through.
    cite: "R49: Annex 4A, Appendix 2"

rules:
  gas_cycles:
    title: The cycles on which gases are measured
    list: |
      test
      esc
      etc

  calculated_runs:
    title: The runs that must name their methods, or do
    formula: each(run for run in runs if run.basis == "measured" or given(run.calculation))

  dry_to_wet_bars:
    title: What bars a dry-to-wet formula
    table: |
      run.calculation.dry_to_wet || carbon_free_fuel | water_injection
      a, b                       || no               | yes
      c                          || yes              | yes
      d, e                       || yes              | no
      none                       || no               | no
    reading: The dry-to-wet formulas stand in the appendix on the ESC. They and their bars are applied to the ETC too.
    cite: Annex 4A, Appendix 1, paragraph 5.2
    source: read

  dry_to_wet_method:
    title: Dry-to-wet correction
    check: method/{test}/{fuel}/dry_to_wet{run}
    for_each: {test: gas_cycles, fuel: fuels_run, run: calculated_runs}
    value: run.calculation.dry_to_wet
    outcomes:
      - fail: dry_to_wet_bars.carbon_free_fuel and on_hydrogen
        say: "The run used {value}, which is barred for a fuel without carbon."
      - fail: dry_to_wet_bars.water_injection and vehicle.water_injection
        say: "The run used {value}, which is barred for an engine with water injection."
      - fail: given(run.calculation.sample) and value != "none" and run.calculation.sample != sample_kind
        say: "The run used {value}, which is for {sample_kind} exhaust, on {run.calculation.sample} exhaust."
      - {pass: value == "none", say: "Every gas was measured wet, so no correction is needed."}
      - {otherwise: pass, say: "The run used {value}, which is open to this engine."}
    cite: Annex 4A, Appendix 1, paragraph 5.2
    source: read

  sample_kind:
    title: The exhaust that was sampled
    table: |
      run.calculation.dry_to_wet || sample
      a, b, c                    || "raw"
      d, e                       || "dilute"
      none                       || run.calculation.sample
    quiet: yes

  lambda_is_barred:
    title: Lambda was calculated for a fuel without carbon
    formula: on_hydrogen and run.calculation.flow_method == "lambda_calculated"

  flow_method:
    title: Exhaust flow method
    check: method/{test}/{fuel}/exhaust_flow{run}
    for_each: {test: gas_cycles, fuel: fuels_run, run: calculated_runs}
    value: run.calculation.flow_method
    outcomes:
      - fail: lambda_is_barred
        say: "Lambda was calculated from the carbon in the exhaust, which is barred for a fuel without carbon. Use a lambda sensor."
      - review: value == "lambda_calculated"
        say: >-
          Lambda may be calculated for this fuel. Confirm that the air flowmeter and the CO2 analyser meet paragraphs
          2.2 and 3.3.2 of Annex 4A, Appendix 4, which these rules do not hold.
      - review: value == "lambda_sensor"
        say: >-
          A lambda sensor may be used. Confirm that the air flowmeter and the sensor meet paragraphs 2.2 and 3.3.6 of
          Annex 4A, Appendix 4, which these rules do not hold.
      - {otherwise: not_applicable, say: The exhaust flow was not taken from the air flow and lambda.}
    cite: Annex 4A, Appendix 2, paragraph 4.2.5
    source: read

  gases:
    title: The gases of Table 6
    list: |
      pollutant
      nox
      co
      thc
      nmhc
      co2
      ch4

  gases_read:
    title: The gases of which a run gives a reading
    formula: each(pollutant for pollutant in gases if given(run.calculation.dry[pollutant]) or given(run.calculation.wet[pollutant]))

  worked_runs:
    title: The runs with readings to work through, by methods that are not barred
    formula: each(run for run in runs if given(gases_read) and not (known(is_barred) and is_barred))
    where:
      is_barred: >
        lambda_is_barred or (dry_to_wet_bars.carbon_free_fuel and on_hydrogen)
        or (dry_to_wet_bars.water_injection and vehicle.water_injection)

  readings_complete:
    title: Readings
    check: method/{test}/{fuel}/readings{run}
    for_each: {test: gas_cycles, fuel: fuels_run, run: worked_runs}
    needs: each(mass_flow for pollutant in gases_read)
    outcomes:
      - {otherwise: pass, say: "The readings are enough for the mass flow of: {gases_read}."}
    cite: Annex 4A, Appendix 1, paragraph 5
    source: read
