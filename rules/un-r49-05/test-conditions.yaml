# What the laboratory must show of the engine's preparation and of its own equipment.
section: conditions
inputs:
  test_conditions:
    label: Test conditions
    cite: "R49: Annex 4A"
    fields:
      sampling:
        label: Sampling system
        hint: For hydrogen engines. Take the run and the part, dryers aside, with the least margin over the dew point.
        cite: "R49: paragraph 5.1.10.1"
        fields:
          suits_water_content: {label: The system suits the highest water content expected, type: yes/no}
          temperature: {label: Temperature of the sampling part, unit: K, above: 0, usual: 273 to 500}
          dew_point: {label: Dew point of the sample there, unit: K, above: 0, usual: 276 to 360}
      run_in:
        label: Run-in on the ETC
        hint: For natural gas, LPG and hydrogen engines.
        cite: "R49: Annex 4A, Appendix 2, paragraph 3"
        fields:
          cycles: {label: Run-in cycles, type: count, usual: 1 to 30}
          co_previous: {label: CO in the last run-in cycle but one, unit: g/kWh, detection_limit: yes, usual: 0.007 to 30}
          co_last: {label: CO in the last run-in cycle, unit: g/kWh, detection_limit: yes, usual: 0.007 to 30}
      co_interference:
        label: Interference check of the CO analyser
        cite: "R49: Annex 4A, Appendix 5, paragraph 1.9.1"
        fields:
          span_gas: {label: CO2 span gas as a share of full scale, unit: "%", usual: 20 to 120, hint: Of the highest range used in the tests.}
          response: {label: Response of the CO analyser, unit: ppm, minimum: none, usual: -500 to 500}
          expected_co: {label: Mean CO expected in the tests, unit: ppm, usual: 1 to 3000}
      carbon_flow:
        label: Carbon flow check
        cite: "R49: Annex 4A, Appendix 5, paragraph 3.2.2"
        fields:
          conducted: {label: A carbon flow check was made, type: yes/no, hint: It is recommended for a partial flow system.}
          fuel: {label: Fuel of the engine used for the check, choices: [diesel, ethanol, ng, lpg, hydrogen]}
          before_installation: {label: It was made before the hydrogen engine was installed, type: yes/no}
          at_peak_torque: {label: It was made at peak torque, type: yes/no}
          co2: {label: CO2 in the raw exhaust, unit: "%", maximum: 100, usual: 1 to 17}
          dilution_factor: {label: Dilution factor of the check, minimum: 1, usual: 2 to 50}
          in_fuel: {label: Carbon flow in the fuel, unit: kg/h, above: 0, usual: 1 to 200}
          in_exhaust: {label: Carbon flow in the raw exhaust, unit: kg/h, above: 0, usual: 1 to 200}
          in_dilution_system: {label: Carbon flow from the partial flow system, unit: kg/h, above: 0, usual: 1 to 200, hint: Scaled to the whole exhaust.}
          molecular_mass: {label: Molecular mass taken for the exhaust (g/mol), above: 0, usual: 25 to 31, cite: "R49: Annex 4A, Appendix 6, paragraph 2.4"}

rules:
  water_content:
    title: Water content of the exhaust
    check: condition/sampling/water_content
    when: on_hydrogen
    outcomes:
      - {pass: test_conditions.sampling.suits_water_content, say: The measuring system suits the highest water content expected.}
      - {otherwise: fail, say: "The measuring system must suit the highest water content expected, and the dossier says that it does not."}
    cite: paragraph 5.1.10.1
    source: read

  dew_point_margin:
    title: Margin over the dew point
    check: condition/sampling/dew_point
    when: on_hydrogen
    value: test_conditions.sampling.temperature - test_conditions.sampling.dew_point
    at_least: 10 K
    cite: paragraph 5.1.10.1
    source: read

  needs_run_in:
    title: The engine must be run in
    formula: on_hydrogen or engine_column in ["ng", "lpg"]

  run_in_cycles:
    title: Run-in cycles
    check: condition/run_in/cycles
    when: needs_run_in
    value: test_conditions.run_in.cycles
    at_least: 2
    cite: Annex 4A, Appendix 2, paragraph 3
    source: read

  highest_run_in_co:
    title: CO of the cycle before, plus 10 %
    formula: test_conditions.run_in.co_previous * 1.10
    cite: Annex 4A, Appendix 2, paragraph 3
    source: read

  run_in_co:
    title: CO in the last run-in cycle
    check: condition/run_in/co
    when: needs_run_in
    value: test_conditions.run_in.co_last
    at_most: highest_run_in_co
    cite: Annex 4A, Appendix 2, paragraph 3
    source: read

  interference_span_gas:
    title: Span gas of the CO interference check, as a share of full scale
    check: condition/co_interference/span_gas
    when: has_requirements
    value: test_conditions.co_interference.span_gas
    at_least: 80 %
    at_most: 100 %
    cite: Annex 4A, Appendix 5, paragraph 1.9.1
    source: read

  highest_interference:
    title: Highest response allowed
    formula: max(test_conditions.co_interference.expected_co * 0.02, 20 ppm)
    reading: >-
      Deleted and inserted words run together in the copy of the CO interference check. The limit is 2 % of the
      expected CO or 20 ppm, whichever is larger, and binds a response of either sign.
    cite: Annex 4A, Appendix 5, paragraph 1.9.1
    source: read

  interference_response:
    title: Response of the CO analyser to water and CO2
    check: condition/co_interference/response
    when: has_requirements
    value: abs(test_conditions.co_interference.response)
    at_most: highest_interference
    cite: Annex 4A, Appendix 5, paragraph 1.9.1
    source: read

  carbon_check: {title: What the dossier gives of the carbon flow check, formula: test_conditions.carbon_flow}

  carbon_flows:
    title: The three carbon flows
    formula: each(carbon_check.in_fuel, carbon_check.in_exhaust, carbon_check.in_dilution_system)

  has_carbon_check:
    title: A carbon flow check was made
    formula: >
      (given(carbon_check.conducted) and carbon_check.conducted)
      or given(carbon_check.in_fuel) or given(carbon_check.in_exhaust) or given(carbon_check.in_dilution_system)

  carbon_check_not_made:
    title: Carbon flow check
    check: condition/carbon_flow
    when: has_requirements and not has_carbon_check
    needs: carbon_check.conducted
    outcomes:
      - {otherwise: not_applicable, say: "The check is only recommended, and none was made."}
    cite: Annex 4A, Appendix 5, paragraph 3.2.2(a)
    source: read

  carbon_flow_mode:
    title: Engine mode of the carbon flow check
    check: condition/carbon_flow/mode
    when: has_carbon_check
    where: {least: 5 %}
    outcomes:
      - pass: carbon_check.at_peak_torque or carbon_check.co2 >= least
        say: The engine ran at peak torque, or in a mode with {least} of CO2 or more.
      - {otherwise: fail, say: "Away from peak torque the mode must give {least} of CO2 or more, and it gave {carbon_check.co2}."}
    cite: Annex 4A, Appendix 5, paragraph 3.2.2(b)
    source: read

  carbon_flow_dilution:
    title: Dilution factor of the carbon flow check
    check: condition/carbon_flow/dilution
    when: has_carbon_check
    value: carbon_check.dilution_factor
    where: {about: "15"}
    outcomes:
      - {pass: "round(value, 0) == about", say: "{value} rounds to the {about} that is asked for."}
      - {otherwise: review, say: "The factor must be about {about}, and the text gives no tolerance. Decide whether {value} is near enough."}
    cite: Annex 4A, Appendix 5, paragraph 3.2.2(b)
    source: read

  carbon_flow_agreement:
    title: Spread of the carbon flows
    check: condition/carbon_flow/agreement
    when: has_carbon_check
    value: (max(carbon_flows) - min(carbon_flows)) / min(carbon_flows) * 100 %
    limit: 6 %
    outcomes:
      - {pass: value <= limit, say: "The flows differ by {value}, within the {limit} that is recommended."}
      - {otherwise: review, say: "The flows should agree to within {limit}, and they differ by {value}. Decide whether the partial flow system can be relied on."}
    reading: >-
      Where the text says "should" of the carbon flow check, a departure is left to review; where it says "shall", it
      fails. The spread of the flows is taken against the smallest.
    cite: Annex 4A, Appendix 5, paragraph 3.2.2(c)
    source: read

  carbon_flow_on_diesel:
    title: Engine used for the carbon flow check
    check: condition/carbon_flow/diesel_engine
    when: has_carbon_check and on_hydrogen
    outcomes:
      - pass: carbon_check.fuel == "diesel" and carbon_check.before_installation
        say: The check was made on a diesel engine before the hydrogen engine was installed.
      - {otherwise: review, say: "The check should be made on a diesel engine before the hydrogen engine is installed, and it was not. Decide whether it serves."}
    cite: Annex 4A, Appendix 5, paragraph 3.2.2(c)
    source: read

  fixed_molecular_mass:
    title: Molecular mass of the exhaust that may be taken, in g/mol
    table: |
      carbon_check.fuel || mass
      diesel            || 28.9
      lpg               || 28.6
      ng                || 28.3
      otherwise         || -
    cite: Annex 4A, Appendix 6, paragraph 2.4
    source: read

  carbon_flow_molecular_mass:
    title: Molecular mass of the exhaust
    check: condition/carbon_flow/molecular_mass
    when: has_carbon_check
    value: carbon_check.molecular_mass
    outcomes:
      - {pass: value == fixed_molecular_mass, say: "{value} g/mol is the fixed value for {carbon_check.fuel}."}
      - otherwise: review
        say: "{value} g/mol is not a fixed value for {carbon_check.fuel}, and the copy of paragraph 2.4 has lost its formula. Confirm the calculation."
    cite: Annex 4A, Appendix 6, paragraph 2.4
    source: read
