# CO2 through Table A7/1, over the cycle and by phase. For a hybrid it is the charge-sustaining value (Table A8/5).
#
# For other files to use; variables are in brackets. Each `..._co2` has a twin `..._phase_co2` that also takes [phase].
#   co2_fuels                              the fuels whose CO2 is determined
#   measured_co2, balanced_co2, final_co2  [run, fuel] steps 2, 3 and 5
#   declaration                            [fuel, test_vehicle] the entry under `declared`
#   mean_co2, approved_co2, family_co2     [fuel, test_vehicle] steps 6, 7 and 9
#   co2_is_settled, declared_co2_stands    [fuel, test_vehicle] the procedure is complete; the declared value was accepted
#   co2_acceptance                         [test_count] dCO2
section: consumption
words: {low: low, medium: medium, high: high, extra_high: extra high, second_low: second low}
rules:
  is_co2_gas:
    title: The manufacturer chose this gas of the pair for CO2
    formula: fuel in chosen or count(chosen) == 0 and fuel == item(pair_run, 1)
    where:
      pair: each(gas_pair.first, gas_pair.second)
      pair_run: each(gas for gas in pair if gas in engine_fuels_run)
      chosen: each(gas for gas in pair_run if given(matching(declared, fuel=gas)))
    reading: Of two reference gases, CO2 is determined on each for which a value is declared. Pollutants are judged on both.
    cite: Annex I, point 1.1.3
    source: read

  co2_fuels:
    title: The fuels whose CO2 is determined
    formula: each(fuel for fuel in without(engine_fuels_run, "H2") if not is_gas or is_co2_gas)

  phase_distance:
    title: Distance of the phase
    formula: >
      stated if given(run.phases[phase].distance) else run.phases[phase].bag.distance if given(run.phases[phase].bag.distance)
      else theoretical_distance if run.basis == "final" else stated
    where: {stated: "run.phases[phase].distance"}
    quiet: yes

  cycle_distance: {title: Distance of the cycle, formula: sum(phase_distance for phase in cycle_phases), unit: km}

  measured_phase_co2:
    title: CO2 of the phase (steps 1 and 2b)
    formula: phase_co2_from_bag if takes_co2_from_bag else run.phases[phase].co2
    quiet: yes

  co2_of_phases:
    title: CO2 of the phases, weighted by their distances
    formula: sum(measured_phase_co2 * phase_distance for phase in cycle_phases) / cycle_distance
    unit: g/km
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 2
    source: read

  measured_co2:
    title: CO2 over the cycle (step 2)
    table: |
      given(run.co2) | run.basis || co2
      no             | any       || co2_of_phases
      yes            | measured  || higher_of(co2_of_phases, run.co2)
      yes            | final     || run.co2
    quiet: yes

  co2_with_ki:
    title: CO2 with Ki (step 4a)
    formula: with_ki(pollutant="co2", result=balanced_co2)
    unit: g/km
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 4a
    source: read

  phase_co2_with_ki:
    title: CO2 of the phase with Ki (step 4b)
    formula: balanced_phase_co2 * AF
    unit: g/km
    where: {AF: co2_with_ki / balanced_co2}
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 4b
    source: parallel

  final_co2:
    title: CO2 of one test (step 5)
    formula: measured_co2 if run.basis == "final" else co2_with_ki * family_correction
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 5
    source: read

  final_phase_co2:
    title: CO2 of the phase in one test (step 5)
    formula: measured_phase_co2 if run.basis == "final" else phase_co2_with_ki * family_correction
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 5
    source: read

  mean_co2:
    title: Mean CO2 of the tests (step 6)
    formula: mean(final_co2 for run in vehicle_runs)
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 6
    source: read

  mean_phase_co2:
    title: Mean CO2 of the phase (step 6)
    formula: mean(final_phase_co2 for run in vehicle_runs)
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 6
    source: read

  declaration: {title: The declared values of a test vehicle, formula: "entry(declared, fuel=fuel, vehicle=test_vehicle)", quiet: yes}

  test_count: {title: A number of tests, variable: number, quiet: yes}

  co2_acceptance:
    title: Acceptance value dCO2
    table: |
      test_count || dCO2
      exactly 1  || 0.990
      exactly 2  || 0.995
      otherwise  || 1.000
    cite: Annex XXI, Sub-Annex 6, point 1.2.3.8.1
    source: read

  highest_accepted_co2:
    title: Highest mean at which the declared CO2 is accepted
    formula: declaration.co2 if given(certified_runs) else declaration.co2 * co2_acceptance(test_count=count(vehicle_runs))
    cite: Annex XXI, Sub-Annex 6, Table A6/2
    source: read

  is_certified_only:
    title: The runs are certified, and no CO2 is declared beside them
    formula: given(certified_runs) and not given(declaration.co2)

  declared_co2_stands:
    title: The declared CO2 is accepted
    formula: not is_certified_only and mean_co2 <= highest_accepted_co2

  co2_is_settled:
    title: The tests settle the approval value of CO2
    table: |
      count(certified_runs) | count(vehicle_runs) || settled
      exactly 0             | at most 2           || declared_co2_stands
      exactly 0             | exactly 3           || known(declared_co2_stands)
      above 0               | any                 || count(certified_runs) == count(vehicle_runs) and (is_certified_only or declared_co2_stands)
      otherwise                                   || no
    quiet: yes

  declared_co2:
    title: Declared CO2
    check: declared/{fuel}/{test_vehicle}/co2
    for_each: {fuel: co2_fuels, test_vehicle: vehicles_run}
    value: mean_co2
    limit: none if is_certified_only else highest_accepted_co2
    needs: value
    decidable: no
    where: {N: count(vehicle_runs), certified: count(certified_runs)}
    outcomes:
      - fail: certified == N and not is_certified_only and not declared_co2_stands
        say: "The certified CO2 of {value} is above the declared {declaration.co2}."
      - missing: certified == 0 and N < 3 and not declared_co2_stands
        say: "{value} is above {limit}, up to which the declared {declaration.co2} is accepted at this number of tests ({N}). Run another test, or declare a higher value with the authority's consent."
      - {review: 0 < certified < N, say: "Certified and measured runs are mixed, so the number of runs cannot be judged. Keep one kind."}
      - {review: certified == 0 and N > 3, say: "The procedure has three runs at most, and there are {N}."}
      - {pass: is_certified_only, say: "The certified {value} is the approval value."}
      - {pass: declared_co2_stands, say: "{value} is at most {limit}, so the declared {declaration.co2} is the approval value."}
      - {otherwise: pass, say: "The mean of three tests, {value}, is above the declared {declaration.co2}. The mean is the approval value."}
    reading: CO2 and each pollutant are judged apart. If one of them calls for another test, that test counts for all.
    cite: Annex XXI, Sub-Annex 6, point 1.2.3 and Table A6/2
    source: read

  approved_co2:
    title: Approval value of CO2 (step 7)
    formula: declaration.co2 if declared_co2_stands else mean_co2
    cite: Annex XXI, Sub-Annex 6, points 1.2.3.4 to 1.2.3.6; Annex XXI, Sub-Annex 7, Table A7/1, step 7
    source: read

  phase_adjustment:
    title: Adjustment factor of the phases
    table: |
      declared_co2_stands || factor                     | cite
      yes                 || declaration.co2 / combined | Annex XXI, Sub-Annex 6, point 1.2.4.1.1
      no                  || 1                          | Annex XXI, Sub-Annex 6, point 1.2.4.1.2
    where:
      combined: sum(mean_phase_co2 * theoretical_distance for phase in cycle_phases) / sum(theoretical_distance for phase in cycle_phases)
    source: parallel

  approved_phase_co2:
    title: Approval value of the phase's CO2 (step 7)
    formula: mean_phase_co2 * phase_adjustment
    unit: g/km
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 7
    source: read

  family_co2:
    title: CO2 for the interpolation (step 9)
    formula: round(approved_co2, 2)
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 9
    source: read

  family_phase_co2:
    title: CO2 of the phase for the interpolation (step 9)
    formula: round(approved_phase_co2, 2)
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 9
    source: read

  vehicles_settled:
    title: The test vehicles whose CO2 is settled
    formula: each(test_vehicle for test_vehicle in vehicles_run if known(co2_is_settled) and co2_is_settled)

  approved_co2_figure:
    title: Approval value of CO2
    figure: approval_value/{fuel}/{test_vehicle}/co2
    for_each: {fuel: co2_fuels, test_vehicle: vehicles_settled}
    value: approved_co2
    decimals: 2
    cite: Annex XXI, Sub-Annex 7, Table A7/1, steps 7 and 9
    source: read

  approved_phase_co2_figure:
    title: Approval value of CO2
    figure: approval_value/{fuel}/{test_vehicle}/co2/{phase}
    for_each: {fuel: co2_fuels, test_vehicle: vehicles_settled, phase: cycle_phases}
    value: approved_phase_co2
    decimals: 2
    cite: Annex XXI, Sub-Annex 7, Table A7/1, steps 7 and 9
    source: read

  declared_without_test:
    title: Declared values without a test
    check: declared/unmatched
    where: {unmatched: 'joined(values.fuel for values in declared if values.fuel not in fuels_due(test="type1"))'}
    when: given(declared) and count(unmatched) > 0
    outcomes:
      - {otherwise: review, say: "Values are declared for {unmatched}, but consumption is tested on another fuel."}
    decidable: no
    cite: Annex XXI, Sub-Annex 6, point 1.2.3.2
    source: read

  plan_declared:
    title: Declared values
    plan: declared
    for_each: {fuel: 'each(fuel for fuel in fuels_due(test="type1") if not has_engine or declares_co2)', test_vehicle: vehicles_due}
    where:
      other_gas: gas_pair.first if fuel == gas_pair.second else gas_pair.second
      is_first_due: fuel == gas_pair.first or other_gas not in fuels_due(test="type1")
      declares_co2: >
        fuel != "H2" and (not is_gas or given(matching(declared, fuel=fuel)) or is_first_due and not given(matching(declared, fuel=other_gas)))
    entry: {fuel: fuel, vehicle: test_vehicle if test_vehicle != "H" else none}
    cite: Annex XXI, Sub-Annex 6, point 1.2.3.2
    source: read
