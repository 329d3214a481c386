# The pollutants of the type 1 test: Table A7/1 from a measured result to its final value, and how many tests it takes.
#
# For other files to use; variables are in brackets.
#   test_vehicle, phase                    variables: H, L or M; one of `cycle_phases`
#   engine_fuels_run                       the fuels of an engine's type 1 runs
#   vehicles_run, vehicle_runs             [fuel] the vehicles tested; [fuel, test_vehicle] their runs, never depleting ones
#   type1_limit, is_limited                [pollutant], [fuel, pollutant]
#   ki, deterioration_factor               [pollutant] a factor or an offset, so apply them with the next two
#   with_ki, with_deterioration            [pollutant, result], as in with_ki(result=run.nox)
#   emission, final_value                  [run, pollutant] steps 2 and 5
#   mean_emission, family_emission         [fuel, test_vehicle, pollutant] step 6; [fuel, pollutant] step 9
section: type1
rules:
  test_vehicle: {title: A test vehicle, variable: 'each("H", "L", "M")'}

  engine_fuels_run:
    title: The fuels on which an engine ran the type 1 test
    formula: fuels_run(test="type1") if has_engine else each()

  vehicle_runs:
    title: The type 1 runs of one test vehicle, other than charge-depleting ones
    formula: >
      each(run for run in matching(tests, test="type1", fuel=fuel, vehicle=test_vehicle)
      if either(run.condition, "sustaining") != "depleting")

  vehicles_run:
    title: The test vehicles that have a run
    formula: each(test_vehicle for test_vehicle in ["H", "L", "M"] if given(vehicle_runs))

  vehicles_due:
    title: Vehicle H, and each other that has a run or a declared value
    formula: >
      each(test_vehicle for test_vehicle in ["H", "L", "M"] if test_vehicle == "H"
      or given(matching(tests, test="type1", fuel=fuel, vehicle=test_vehicle)) or given(matching(declared, fuel=fuel, vehicle=test_vehicle)))

  certified_runs:
    title: The runs that hold certified final values
    formula: each(run for run in vehicle_runs if run.basis == "final")

  assigned_factors:
    title: Assigned deterioration factor
    across: pollutant
    table: |
      engine        || co  | thc | nmhc | nox | thc_nox | pm  | pn
      positive      || 1.5 | 1.3 | 1.3  | 1.6 | -       | 1.0 | 1.0
      otherwise (a) || -   | -   | -    | -   | -       | -   | -
    notes:
      a: {reading: Euro 6 compression ignition has no assigned deterioration factors; they must be measured.}
    cite: Annex VII, point 2.2
    source: read

  hydrocarbons:
    title: THC, as measured or as THC+NOx less NOx; of both, the higher
    formula: rest if gives_sum_only else higher_of(emission(pollutant="thc"), rest if given(run.thc_nox) else none)
    where: {rest: run.thc_nox - emission(pollutant="nox")}
    quiet: yes

  measured_value:
    title: Result over the cycle (step 2)
    formula: hydrocarbons + emission(pollutant="nox") if pollutant == "thc_nox" else emission
    quiet: yes

  value_with_ki:
    title: Result with Ki (step 4a)
    table: |
      pollutant | is_corrected || value
      pn        | any          || emission (a)
      thc_nox   | any          || higher_of(by_parts, with_ki(result=measured_value) if has_ki else none) (b)
      not pn, thc_nox | no     || with_ki(result=emission)
      not pn, thc_nox | yes    || with_ki(result=emission * correction)
    where:
      by_parts: with_ki(pollutant="thc", result=hydrocarbons) + with_ki(pollutant="nox", result=emission(pollutant="nox"))
      has_ki: given(regeneration.thc_nox)
    notes:
      a: {says: Ki does not apply to the particle number., cite: "Annex XXI, Sub-Annex 6, Appendix 1, point 1.3"}
      b: {reading: "THC and NOx each take their own Ki. If the dossier gives one for their sum too, the higher result is judged."}
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 4a
    source: read

  least_final_value:
    title: The least final value that the other figures of a certified run allow
    table: |
      pollutant   || value
      not thc_nox || usable_mass_from_bags if has_bag_reading else none
      thc_nox     || total(emission(pollutant="thc"), emission(pollutant="nox")) if given(run.thc) else none
    quiet: yes

  final_value:
    title: Final value (step 5)
    table: |
      run.basis || value
      measured  || with_deterioration(result=value_with_ki)
      final     || higher_of(run[pollutant], least_final_value)
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 5
    source: read

  final_values: {title: The final values in the order run, formula: each(final_value for run in vehicle_runs)}

  mean_emission:
    title: Mean of the tests (step 6)
    formula: mean(final_values)
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 6
    source: read

  family_emission:
    title: The highest result of the test vehicles (step 9)
    formula: max(mean_emission for test_vehicle in vehicles_run)
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 9
    source: read

  one_run_share:
    title: Share of the limit up to which one run is enough
    formula: "0.9"
    quiet: yes
    cite: Annex XXI, Sub-Annex 6, Table A6/2
    source: read

  type1_result:
    title: Type 1 result
    check: limit/type1/{fuel}/{test_vehicle}/{pollutant}
    for_each: {fuel: engine_fuels_run, test_vehicle: vehicles_run, pollutant: pollutants}
    when: is_limited
    value: final_values
    limit: type1_limit
    needs: is_measured    # brings in the note or point by which the pollutant counts on this fuel
    bar: yes
    decidable: no
    where: {N: count(value), certified: count(certified_runs), one_run: one_run_share * limit}
    outcomes:
      - fail: any(V > limit for V in value)
        say: "A final value ({value}) is above the limit of {limit}. One such result rejects the vehicle."
      - missing: N == 1 and certified == 0 and item(value, 1) > one_run
        say: "{value} is above {one_run} ({one_run_share} × the limit of {limit}), up to which one run is enough. At least one more run is needed."
      - review: 0 < certified < N
        say: "Certified and measured runs are mixed, so the number of runs cannot be judged. Keep one kind. Final values: {value}; limit {limit}."
      - review: certified == 0 and N > 3
        say: "The procedure has three runs at most, and there are {N}. Final values: {value}; limit {limit}."
      - pass: certified == N
        say: "The certified value ({value}) is within the limit of {limit}."
        reading: Certified final values take no factor and no count of runs. They pass at or below the limit.
      - pass: certified == 0 and N == 1
        say: "{value} is at most {one_run} ({one_run_share} × the limit of {limit}), so one run is enough."
      - otherwise: pass
        say: "Each run ({value}) is within the limit of {limit}."
        reading: Table A6/2 lets a result equal the limit.
    cite: Annex XXI, Sub-Annex 6, point 1.2.3 and Table A6/2
    source: read

  highest_passing:
    title: Highest measured value that passes in one run
    table: |
      pollutant       || highest
      pn              || allowed
      thc_nox         || min(by_parts, without_ki(result=allowed)) if given(regeneration.thc_nox) else by_parts
      not pn, thc_nox || without_ki(result=allowed) / (correction if is_corrected else 1)
    where:
      allowed: without_deterioration(result=one_run_share * type1_limit)
      by_parts: highest_sum_before_ki(result=allowed, run=entry(tests, test="type1", fuel=fuel, vehicle=test_vehicle))
    cite: Annex XXI, Sub-Annex 6, Table A6/2
    source: read

  vehicle_tested:
    title: Run of a test vehicle
    check: test/type1/{fuel}/{test_vehicle}
    section: tests
    for_each: {fuel: engine_fuels_run, test_vehicle: vehicles_due}
    when: not given(vehicle_runs)
    outcomes:
      - {otherwise: missing, say: "Vehicle {test_vehicle} has no type 1 run on {fuel}. Of a plug-in hybrid, a charge-sustaining one is needed."}
    cite: Annex XXI, Sub-Annex 6, point 2.3.1
    source: read
