# The charge-depleting test of a plug-in hybrid: its cycles, their limits, and where it ends.
section: electrified
words: {sustaining: charge-sustaining, depleting: charge-depleting}
rules:
  driven_cycle: {title: One cycle of a test, variable: run.cycles}
  driven_phase: {title: A phase of that cycle, formula: "driven_cycle.phases[phase]", quiet: yes}
  driven_distance: {title: Distance of the cycle, formula: sum(driven_phase.distance for phase in cycle_phases)}
  driven_battery: {title: Change of battery energy over the cycle, formula: sum(driven_phase.battery for phase in cycle_phases)}

  depleting_runs:
    title: The charge-depleting runs of one test vehicle
    formula: matching(tests, test="type1", fuel=fuel, vehicle=test_vehicle, condition="depleting")

  vehicles_depleted:
    title: The test vehicles that have a charge-depleting run
    formula: each(test_vehicle for test_vehicle in ["H", "L", "M"] if given(depleting_runs))

  plug_in_fuels: {title: The fuels on which a plug-in hybrid ran, formula: engine_fuels_run if is_plug_in else each()}

  both_conditions:
    title: Tests in both operating conditions
    check: test/type1/{fuel}/{test_vehicle}/{charge}
    for_each: {fuel: plug_in_fuels, test_vehicle: vehicles_due, charge: 'each("sustaining", "depleting")'}
    where:
      found: depleting_runs if charge == "depleting" else vehicle_runs
      is_filled: any_filled(found, "test", "fuel", "vehicle", "condition")
    outcomes:
      - {pass: is_filled, say: "Runs in the dossier: {count(found)}."}
      - {missing: given(found) and not is_filled, say: The entry is still empty. Fill it in.}
      - {otherwise: missing, say: "No run yet. Add one under tests."}
    cite: Annex XXI, Sub-Annex 8, point 3.2.1
    source: read

  cycles_fit_the_run:
    title: Cycles against the kind of run
    check: contradiction/type1/{run.fuel}/{run.vehicle}/{either(run.condition, "cycles")}{run}
    cross_check: yes
    for_each: {run: each(run for run in type1_runs if given(run.fuel))}
    where: {depletes: 'either(run.condition, "sustaining") == "depleting"'}
    outcomes:
      - review: depletes and vehicle.powertrain in ["combustion", "hybrid"]
        say: "The run is charge-depleting, but the powertrain is: {vehicle.powertrain}. The run was not judged."
      - review: not depletes and vehicle.powertrain != "electric" and (given(run.cycles) or given(run.charge_energy))
        say: The run has cycles or energy from the mains, but is not marked as charge-depleting. They were not judged.
      - review: depletes and is_plug_in and (given(run.phases) or given(run.co2))
        say: A charge-depleting run has its CO2 in its cycles. What it gives beside them was not judged.
      - review: vehicle.powertrain == "electric" and any(driven_phase.co2 > 1 g/km for driven_cycle in run.cycles for phase in cycle_phases)
        say: A cycle has CO2, which a pure electric vehicle does not emit. Check the powertrain.
    cite: Annex XXI, Sub-Annex 8, point 3.2
    source: read

  declared_as_plug_in:
    title: Declared values against the powertrain
    check: contradiction/declared/plug_in
    cross_check: yes
    outcomes:
      - review: not is_plug_in and any(given(line.depleting_co2) or given(line.weighted_co2) for line in declared)
        say: "A charge-depleting or weighted CO2 is declared, but the powertrain is: {vehicle.powertrain}."
      - review: vehicle.powertrain in ["combustion", "hybrid"] and any(given(line.electric_range) for line in declared)
        say: "An electric range is declared, but the powertrain is: {vehicle.powertrain}."
    cite: Annex XXI, Sub-Annex 6, Table A6/1
    source: read

  cycle_emission:
    title: Result of the cycle
    table: |
      pollutant   | given(driven_cycle.thc_nox) || value
      not thc_nox | any                         || driven_cycle[pollutant]
      thc_nox     | no                          || total(driven_cycle.thc, driven_cycle.nox)
      thc_nox     | yes                         || higher_of(driven_cycle.thc_nox, total(driven_cycle.thc, driven_cycle.nox))
    quiet: yes

  cycle_hydrocarbons:
    title: THC of the cycle
    formula: driven_cycle.thc_nox - driven_cycle.nox if given(driven_cycle.thc_nox) and not given(driven_cycle.thc) else driven_cycle.thc
    quiet: yes

  corrected_cycle_emission:
    title: Result of the cycle with Ki and deterioration
    formula: with_deterioration(result=regenerated)
    where:
      regenerated: >
        cycle_emission if pollutant == "pn"
        else with_ki(pollutant="thc", result=cycle_hydrocarbons) + with_ki(pollutant="nox", result=driven_cycle.nox) if pollutant == "thc_nox"
        else with_ki(result=cycle_emission * correction if is_corrected else cycle_emission)
    cite: Annex XXI, Sub-Annex 6, point 1.2.2
    source: read

  depleting_share:
    title: Share of the limit up to which one charge-depleting test is enough
    formula: 1.0 if all(count(run.cycles) >= 2 for run in depleting_runs) else one_run_share
    quiet: yes
    cite: Annex XXI, Sub-Annex 6, Table A6/2
    source: read

  depleting_result:
    title: Type 1 result, charge-depleting
    check: limit/type1/{fuel}/{test_vehicle}/depleting/{pollutant}
    for_each: {fuel: plug_in_fuels, test_vehicle: vehicles_depleted, pollutant: pollutants}
    when: is_limited
    value: max(measured)
    limit: type1_limit
    bar: yes
    where:
      measured: >
        joined(each(cycle_emission for run in depleting_runs for driven_cycle in run.cycles),
        each(run[pollutant] for run in depleting_runs if given(run[pollutant])))
      corrected: each(corrected_cycle_emission for run in depleting_runs for driven_cycle in run.cycles)
      breaks_limit: >
        any(cycle_emission > limit for run in depleting_runs for driven_cycle in run.cycles)
        or any(run[pollutant] > limit for run in depleting_runs if given(run[pollutant]))
    outcomes:
      - {fail: breaks_limit, say: "A cycle is above the limit of {limit}. Each cycle must meet it."}
      - {missing: any(count(run.cycles) == 0 for run in depleting_runs), say: A charge-depleting run has no cycles yet.}
      - missing: count(depleting_runs) == 1 and value > depleting_share * limit
        say: "The test has one cycle, and {value} is above {depleting_share} × the limit of {limit}. At least one more run is needed."
      - review: any(V > limit for V in corrected)
        say: "Each cycle meets the limit of {limit} as measured, but with Ki and deterioration one reaches {max(corrected)}. Decide whether they apply."
      - {otherwise: pass, say: "The highest cycle, {value}, is within the limit of {limit}, also with Ki and deterioration."}
    reading: >-
      Table A8/8 holds the charge-depleting cycles against the limits without Ki or deterioration, while Sub-Annex 6
      corrects every result. A cycle fails on its measured value, and is put to a person if only the corrected one is too high.
    cite: Annex XXI, Sub-Annex 8, point 3.2.4.7
    source: read

  demanded_energy: {title: Cycle energy demand, variable: number in Ws, quiet: yes}

  relative_change:
    title: Relative electric energy change REEC
    formula: abs(driven_battery) / demanded_energy
    cite: Annex XXI, Sub-Annex 8, point 3.2.4.5.2
    source: parallel

  run_energy: {title: Cycle energy demand, formula: 'tested_energy(test_vehicle=run.vehicle, phase="cycle")', brief: yes}

  balanced_cycles:
    title: The cycles that meet the break-off criterion
    formula: each(position(driven_cycle) for driven_cycle in run.cycles if relative_change(demanded_energy=run_energy) < 0.04)
    cite: Annex XXI, Sub-Annex 8, point 3.2.4.5.2
    source: read

  transition_cycle:
    title: Number of the transition cycle
    formula: min(balanced_cycles) - 1
    cite: Annex XXI, Sub-Annex 8, point 3.2.4.4
    source: read

  has_transition: {title: The test has a transition cycle, formula: count(balanced_cycles) > 0 and transition_cycle > 0}

  break_off:
    title: End of the charge-depleting test
    check: depleting/{fuel}/{test_vehicle}/break_off{run}
    for_each: {fuel: plug_in_fuels, test_vehicle: vehicles_depleted, run: depleting_runs}
    value: transition_cycle if has_transition else none
    where: {ends: count(balanced_cycles) > 0}
    outcomes:
      - missing: not ends
        say: No cycle changes the battery's energy by less than 4 % of the cycle's demand. The test must go on until one does.
      - review: ends and not has_transition
        say: The first cycle already meets the break-off criterion, so there is no transition cycle. Check that the battery was full, and the unit of its energy.
      - review: ends and count(run.cycles) > transition_cycle + 1
        say: "The test ends with cycle {transition_cycle + 1}, but has {count(run.cycles)} cycles. The later ones count for the limits only. Check their battery energy."
      - {otherwise: pass, say: "Cycle {value} is the transition cycle, and the next confirms it."}
    decidable: no
    reading: A vehicle that cannot sustain its charge over a whole cycle ends the test otherwise. Those rules are not held.
    cite: Annex XXI, Sub-Annex 8, points 3.2.4.4 and 3.2.4.5
    source: read

  vehicle_transition: {title: Transition cycle of the test vehicle, formula: "transition_cycle(run=item(depleting_runs, 1))", quiet: yes}

  tests_end_alike:
    title: Every charge-depleting run has the same transition cycle
    formula: given(depleting_runs) and all(has_transition for run in depleting_runs) and all(transition_cycle == vehicle_transition for run in depleting_runs)

  same_transition:
    title: Transition cycle of repeated tests
    check: depleting/{fuel}/{test_vehicle}/transition
    for_each: {fuel: plug_in_fuels, test_vehicle: vehicles_depleted}
    when: count(depleting_runs) > 1 and all(has_transition for run in depleting_runs)
    outcomes:
      - {pass: tests_end_alike, say: The runs have the same transition cycle.}
      - otherwise: missing
        say: "Runs can be averaged only if they have the same transition cycle. Theirs are: {each(transition_cycle for run in depleting_runs)}. Repeat the one that differs."
    cite: Annex XXI, Sub-Annex 8, Table A8/8, step 3
    source: read

  transition_spread:
    title: Difference in the number of charge-depleting cycles
    formula: max(vehicle_transition for test_vehicle in ended) - min(vehicle_transition for test_vehicle in ended)
    where: {ended: each(test_vehicle for test_vehicle in vehicles_depleted if tests_end_alike)}

  family_transitions:
    title: Charge-depleting cycles of the family
    check: interpolation/{fuel}/depleting_cycles
    section: interpolation
    for_each: {fuel: plug_in_fuels}
    when: count(test_vehicle for test_vehicle in vehicles_depleted if tests_end_alike) > 1
    value: transition_spread
    at_most: 1
    cite: Annex XXI, point 5.6.2(d)
    source: read

  can_be_weighted:
    title: The charge-depleting runs can be weighted
    formula: tests_end_alike and (not interpolates or tests_end_alike(test_vehicle="L") and transition_spread <= 1)

  counted_cycles:
    title: The cycles that are weighted
    formula: first(run.cycles, vehicle_transition(test_vehicle="L") if interpolates else transition_cycle)
    cite: Annex XXI, Sub-Annex 8, point 4.1.2
    source: read
