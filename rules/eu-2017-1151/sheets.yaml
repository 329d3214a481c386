# Table A7/1 as the report shows it: a table of pollutants and one of CO2 for each test vehicle.
words: {cycle: whole cycle}
rules:
  certificate_table:
    title: Type 1 results
    section: type1
    for_each: {fuel: engine_fuels_run, test_vehicle: vehicles_run}
    across: {pollutant: limited_pollutants}
    where: {is_measured_basis: not given(certified_runs)}
    sheet:
      - {label: "Run {position(run)}: result (step 2)", for_each: {run: vehicle_runs}, show: emission if run.basis == "final" else measured_value, decimals: 2}
      - {label: Correction for r, when: is_measured_basis and is_corrected, show: correction, decimals: 4}
      - {label: Ki, when: is_measured_basis, show: 'none if pollutant == "pn" or pollutant == "thc_nox" and not given(regeneration.thc_nox) else ki', decimals: 4}
      - {label: "Run {position(run)}: with Ki (step 4)", for_each: {run: vehicle_runs}, when: is_measured_basis, show: value_with_ki, decimals: 2}
      - {label: Deterioration factor DF, when: is_measured_basis, show: deterioration_factor, decimals: 3}
      - {label: "Run {position(run)}: final value (step 5)", for_each: {run: vehicle_runs}, show: final_value, decimals: 2}
      - {label: Mean of the tests (step 6), show: mean_emission, decimals: '2 if pollutant in ["pm", "pn"] else 1', strong: yes}
      - {label: The highest result of the test vehicles (step 9), when: count(vehicles_run) > 1, show: family_emission, decimals: '2 if pollutant in ["pm", "pn"] else 1'}
      - {label: Limit, show: type1_limit}
      - {label: Finding, status_of: "limit/type1/{fuel}/{test_vehicle}/{pollutant}"}
    cite: Annex XXI, Sub-Annex 7, Table A7/1
    source: read

  co2_table:
    title: CO2 and fuel consumption, step by step
    section: consumption
    for_each: {fuel: co2_fuels, test_vehicle: vehicles_run}
    across: {phase: 'joined(cycle_phases, "cycle")'}
    where: {whole: phase == "cycle", is_measured_basis: not given(certified_runs), settled: test_vehicle in vehicles_settled}
    sheet:
      - {label: "Run {position(run)}: distance", for_each: {run: vehicle_runs}, show: cycle_distance if whole else phase_distance, decimals: 4}
      - {label: "Run {position(run)}: CO2 (steps 2 and 2b)", for_each: {run: vehicle_runs}, show: measured_co2 if whole else measured_phase_co2, decimals: 4}
      - {label: "Run {position(run)}: change of battery energy", for_each: {run: vehicle_runs}, when: is_measured_basis, show: "battery_balance if whole else run.phases[phase].battery", decimals: 1}
      - {label: "Run {position(run)}: correction criterion c", for_each: {run: vehicle_runs}, when: is_measured_basis, show: correction_criterion if whole else none, decimals: 5}
      - {label: "Run {position(run)}: CO2 for each Wh", for_each: {run: vehicle_runs}, when: is_measured_basis and is_battery_corrected, show: co2_per_battery_energy, decimals: 5}
      - {label: "Run {position(run)}: after the battery correction (step 3)", for_each: {run: vehicle_runs}, when: is_measured_basis, show: balanced_co2 if whole else balanced_phase_co2, decimals: 4}
      - {label: Ki, when: is_measured_basis, show: ki(pollutant="co2") if whole else none, decimals: 4}
      - {label: "Run {position(run)}: with Ki (step 4)", for_each: {run: vehicle_runs}, when: is_measured_basis, show: co2_with_ki if whole else phase_co2_with_ki, decimals: 4}
      - {label: Family correction factor FCF, when: is_measured_basis, show: family_correction, decimals: 4}
      - {label: "Run {position(run)}: final value (step 5)", for_each: {run: vehicle_runs}, when: is_measured_basis, show: final_co2 if whole else final_phase_co2, decimals: 4}
      - {label: Mean of the tests (step 6), show: mean_co2 if whole else mean_phase_co2, decimals: 4}
      - {label: Declared CO2, when: not is_certified_only, show: declaration.co2 if whole else none, decimals: 2}
      - {label: Adjustment factor of the phases, when: settled, show: none if whole else phase_adjustment, decimals: 6}
      - {label: Approval value of CO2 (steps 7 and 9), when: settled, show: family_co2 if whole else family_phase_co2, decimals: 2, strong: yes}
      - {label: Fuel consumption (steps 8 and 9), when: settled, show: family_consumption if whole else family_phase_consumption, decimals: 3, strong: yes}
    cite: Annex XXI, Sub-Annex 7, Table A7/1
    source: read
