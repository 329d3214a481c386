# Claims that switch a requirement off, against what the rest of the dossier shows.
section: evidence
rules:
  shows_advanced_aftertreatment:
    title: The dossier shows a de-NOx system or a particulate filter
    formula: >
      any(given(run.with_regeneration) for run in tests) or given(regeneration) and not given(regeneration.kind)
      or given(vehicle.catalyst) and mentions(vehicle.catalyst, "de-NOx", "SCR", "selective", "urea", "AdBlue",
      "NOx trap", "NOx storage", "NOx adsorber", "LNT", "DPF", "FAP", "CRT", "particulate", "particle", "soot", "filter")

  denials:
    title: What the dossier may deny, and what shows it all the same
    list: |
      denied                  | answer                                | is_shown
      advanced_aftertreatment | vehicle.advanced_aftertreatment       | shows_advanced_aftertreatment
      turbocharged            | vehicle.turbocharged                  | has.variable_geometry or has.charge_air_cooler
      egr                     | has.egr                               | has.egr_cooler
      pressure_control        | has.pressure_control                  | has.independent_pressure
      fuel_injection          | has.fuel_injection                    | vehicle.direct_injection or mentions(vehicle.gas_system.type, "inject", "multipoint", "single point")
      three_way_catalyst      | has.three_way_catalyst                | mentions(vehicle.catalyst, "three-way", "3-way", "TWC")
      oxygen_sensors          | has.oxygen_sensors                    | has.three_way_catalyst
    where: {has: vehicle.equipment}

  denial_holds:
    title: Equipment that is denied
    check: contradiction/equipment/{line}
    cross_check: yes
    for_each: {line: denials}
    outcomes:
      - {review: not line.answer and line.is_shown, say: "The answer is no, but other equipment or results in the dossier show that the engine has it."}
    cite: paragraph 5.2.1; Annex 9B, Appendix 3
    source: read

  monitor_has_equipment:
    title: Monitor of equipment that is denied
    check: contradiction/monitor/{line}
    cross_check: yes
    for_each: {line: monitors}
    outcomes:
      - review: information.monitors[line.monitor] and not line.fitted
        say: The OBD system is said to have this monitor, but the equipment that it watches is said not to be fitted.
    cite: Annex 9B, Appendix 3
    source: read

  storage_against_low_fuel:
    title: The fuel's storage against the low-fuel figures
    check: contradiction/low_fuel
    cross_check: yes
    where: {storage: joined(stored_as for vehicle_fuel in tested_fuels)}
    outcomes:
      - review: given(either(information.low_fuel.pressure, information.low_fuel.usable_range)) and "gaseous" not in storage
        say: A tank pressure is given, but no fuel is stored as a gas, so it was not judged.
      - review: given(information.low_fuel.level) and "liquid" not in storage
        say: A fuel level is given, but no fuel is stored as a liquid, so it was not judged.
    cite: Annex 9B, paragraph 5.2.3
    source: read

  one_gas_against_range:
    title: One gas composition against a range of gases
    check: contradiction/fuel_range
    cross_check: yes
    outcomes:
      - review: >
          "LNG20" in information.engine_fuel
          and (any(listed_word in information.engine_fuel for listed_word in ["NG-H", "NG-L", "NG-HL", "LNG"]) or given(matching(tests, fuel="G25")))
        say: LNG20 stands for one gas composition, but the dossier also names or tests another.
    cite: Annex 1, Appendices 1 and 3, item 1.14
    source: read

  flow_method_against_readings:
    title: Exhaust flow method against the readings
    check: contradiction/{test}/{fuel}/exhaust_flow{run}
    cross_check: yes
    for_each: {test: gas_cycles, fuel: fuels_run, run: runs}
    outcomes:
      - review: run.calculation.flow_method == "other" and given(run.calculation.lambda) and given(run.calculation.wet_air_flow)
        say: The flow is said not to come from the air flow and lambda, but the run gives both.
    cite: Annex 4A, Appendix 2, paragraph 4.2.5
    source: read

  possible_fuels_with_runs:
    title: The engine's reference fuels that have a run, due or not
    formula: each(fuel for fuel in possible_fuels if given(runs))

  pollutants_with_results:
    title: The pollutants for which a run gives a result
    formula: each(pollutant for pollutant in pollutants if any(given(run[pollutant]) for run in runs))

  result_not_judged:
    title: High result that was not judged
    check: contradiction/{test}/{fuel}/{pollutant}
    cross_check: yes
    decidable: yes
    for_each:
      test: cycles
      fuel: possible_fuels_with_runs
      pollutant: pollutants_with_results
    when: (is_limited and fuel not in fuels_due or test == "esc" and pollutant == "smoke" or test == "elr" and not is_limited) and emission_limit != none
    where: {results: "each(higher_of(run[pollutant], final_value) for run in runs if given(run[pollutant]))"}
    outcomes:
      - review: any(one_result > emission_limit for one_result in results)
        say: "{results} is above the limit of {emission_limit}, but as the engine is described this run is not required. Confirm the description."
    cite: paragraph 5.2.1
    source: read
