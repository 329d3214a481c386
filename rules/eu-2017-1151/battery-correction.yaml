# Step 3: CO2 is corrected for the energy that the battery gave or took during the test.
section: consumption
rules:
  is_hybrid: {title: The vehicle is a hybrid, formula: 'vehicle.powertrain in ["hybrid", "plug_in_hybrid"]'}

  battery_balance:
    title: Change of battery energy over the cycle
    formula: sum(run.phases[phase].battery for phase in cycle_phases)
    cite: Annex XXI, Sub-Annex 6, Appendix 2, point 4.1
    source: read

  heating_value:
    title: Heating value of the fuel
    table: |
      fuel         || HV [kWh/l]    | cite                                                  | source
      E10          || 8.64          | Annex XXI, Sub-Annex 6, Appendix 2, Table A6.App2/1   | read
      E85          || 6.41          | Annex XXI, Sub-Annex 6, Appendix 2, Table A6.App2/1   | read
      B7           || 9.79          | Annex XXI, Sub-Annex 6, Appendix 2, Table A6.App2/1   | read
      LPG-A, LPG-B || 6.91868       | R154: Annex B6, Appendix 2                            | parallel
      G20, G25     || 0.01139       | R154: Annex B6, Appendix 2                            | parallel
      otherwise    || -             |                                                       |
    reading: For LPG the heating value is 12.86 kWh/kg at 0.538 kg/l, and for natural gas 11.39 kWh/m3.

  fuel_energy:
    title: Energy of the fuel used
    formula: 10 * HV * FC * d
    unit: Wh
    where: {HV: heating_value in kWh/l, FC: run_consumption in l/100km, d: cycle_distance in km}
    cite: Annex XXI, Sub-Annex 6, Appendix 2, point 3.4.1
    source: parallel

  correction_criterion:
    title: Correction criterion c
    formula: abs(battery_balance) / fuel_energy
    cite: Annex XXI, Sub-Annex 6, Appendix 2, point 3.4.1
    source: parallel

  correction_threshold:
    title: Threshold of the correction criterion
    table: |
      "extra_high" in cycle_phases || threshold
      yes                          || 0.005
      no                           || 0.015
    cite: Annex XXI, Sub-Annex 6, Appendix 2, Table A6.App2/2
    source: read

  correction_is_compulsory:
    title: The battery correction is compulsory
    formula: battery_balance < 0 Wh and correction_criterion > correction_threshold
    cite: Annex XXI, Sub-Annex 6, Appendix 2, point 3.4.2
    source: read

  correction_is_allowed:
    title: The manufacturer may ask for the battery correction
    formula: is_hybrid or correction_criterion >= correction_threshold

  is_battery_corrected:
    title: CO2 is corrected for the battery
    table: |
      run.battery_correction || corrected
      as_required            || correction_is_compulsory
      requested              || correction_is_allowed
      no_effect              || no
    cite: Annex XXI, Sub-Annex 6, Appendix 2, points 3.4.2 to 3.4.4
    source: read

  willans_factor:
    title: Willans factor
    table: |
      fuel         | vehicle.turbocharged || W [g/MJ]
      E10          | no                   || 174
      E10          | yes                  || 184
      G20, G25     | no                   || 129
      G20, G25     | yes                  || 137
      LPG-A, LPG-B | no                   || 155
      LPG-A, LPG-B | yes                  || 164
      E85          | no                   || 169
      E85          | yes                  || 179
      B7           | any                  || 161
      otherwise                           || -
    cite: Annex XXI, Sub-Annex 6, Appendix 2, Table A6.App2/3
    source: read

  co2_per_battery_energy:
    title: CO2 for each Wh that the battery takes
    table: |
      is_hybrid || K [g/Wh]          | cite                                          | source
      no        || 0.0036 * W / 0.67 | Annex XXI, Sub-Annex 6, Appendix 2, point 4.5 | parallel
      yes       || hybrid_k_co2      | Annex XXI, Sub-Annex 8, Appendix 2            | parallel
    where: {W: willans_factor in g/MJ}

  balanced_co2:
    title: CO2 after the battery correction (step 3)
    formula: measured_co2 - co2_per_battery_energy * battery_balance / cycle_distance if is_battery_corrected else measured_co2
    unit: g/km
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 3
    source: read

  balanced_phase_co2:
    title: CO2 of the phase after the battery correction (step 3)
    formula: >
      measured_phase_co2 - co2_per_battery_energy * run.phases[phase].battery / phase_distance
      if is_battery_corrected else measured_phase_co2
    unit: g/km
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 3
    source: read

  battery_correction_choice:
    title: Choice of battery correction
    check: condition/{test}/{fuel}/battery_correction{run}
    for_each: {test: bag_tests, fuel: 'without(fuels_run, "H2") if has_engine else none', run: measured_cycle_runs}
    when: run.battery_correction != "as_required"
    outcomes:
      - review: run.battery_correction == "no_effect"
        say: CO2 was not corrected for the battery. Confirm that the manufacturer has shown by measurement that the balance has no effect.
      - {pass: is_battery_corrected, say: "CO2 was corrected for {battery_balance}, as the manufacturer asks."}
      - {otherwise: not_applicable, say: "The criterion c is {correction_criterion}, below {correction_threshold}, where no correction is allowed. None was made."}
    cite: Annex XXI, Sub-Annex 6, Appendix 2, points 3.4.2 to 3.4.4
    source: read
