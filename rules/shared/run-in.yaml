# Conformity of production: the evolution coefficient, which carries a new vehicle's result to that of a run-in one.
# The pack gives `fixed_co2_coefficient`.
section: sample
purposes: [production]
inputs:
  evolution:
    label: Run-in
    hint: For production, and only if the manufacturer asks for it.
    cite: "2017/1151: Annex I, point 4.2.4"
    fields:
      fixed_co2: {label: The fixed coefficient for CO2 is used, type: yes/no}
      start:
        label: First vehicle before its run-in
        hint: Its results after the run-in are the first type 1 entry of the sample.
        stage: as measured
        fields:
          odometer: {label: Odometer reading, unit: km, usual: 0 to 500}
          co: {label: CO, unit: mg/km, above: 0, usual: 5 to 25000}
          thc: {label: THC, unit: mg/km, above: 0, usual: 0.5 to 2000}
          nmhc: {label: NMHC, unit: mg/km, above: 0, usual: 0.15 to 2000}
          nox: {label: NOx, unit: mg/km, above: 0, usual: 0.5 to 5000}
          thc_nox: {label: THC+NOx, unit: mg/km, above: 0, usual: 0.6 to 6000}
          pm: {label: PM, unit: mg/km, above: 0, usual: 0.01 to 100}
          pn: {label: PN, unit: "#/km", bare: yes, above: 0, usual: 5e8 to 1e15}
          co2: {label: CO2, unit: g/km, above: 0, usual: 30 to 700}
          electric_energy: {label: Electric energy consumption, unit: Wh/km, above: 0, usual: 20 to 700}
      coefficients:
        label: Coefficients that were established earlier
        fields:
          co: {label: CO, above: 0, usual: 0.5 to 2}
          thc: {label: THC, above: 0, usual: 0.5 to 2}
          nmhc: {label: NMHC, above: 0, usual: 0.5 to 2}
          nox: {label: NOx, above: 0, usual: 0.5 to 2}
          thc_nox: {label: THC+NOx, above: 0, usual: 0.5 to 2}
          pm: {label: PM, above: 0, usual: 0.3 to 3}
          pn: {label: PN, above: 0, usual: 0.1 to 3}
          co2: {label: CO2, above: 0, usual: 0.9 to 1.05}
          electric_energy: {label: Electric energy consumption, above: 0, usual: 0.9 to 1.05}

rules:
  new_vehicle_distance:
    title: Distance up to which a vehicle is not run in
    formula: 80 km
    cite: &run_in "2017/1151: Annex I, point 4.2.4.1"
    source: parallel

  run_in_vehicle: {title: The vehicle that was run in, formula: 'item(lot_entries(test="type1"), 1)', quiet: yes}

  has_pollutants_when_new:
    title: A pollutant of the first vehicle was measured before its run-in
    formula: any(given(evolution.start[pollutant]) for pollutant in pollutants)
    quiet: yes

  has_run_in_results:
    title: The first vehicle was measured before its run-in; if for one pollutant, then for all
    formula: >
      lot == main_lot and (given(evolution.start[pollutant])
      or not is_consumption and has_pollutants_when_new)

  measured_evolution:
    title: Evolution coefficient of the first vehicle
    formula: >
      specimen_result(specimen=run_in_vehicle) / stated_result(readings=evolution.start)
      if evolution.start.odometer <= new_vehicle_distance < run_in_vehicle.odometer
      else review("The first vehicle must be measured when new, and again after its run-in. Its odometer readings do not show that.")
    cite: *run_in
    source: parallel

  evolution_coefficient:
    title: Evolution coefficient EvC
    table: |
      is_fixed | has_run_in_results | is_stated || EvC
      yes      | any                | any       || fixed_co2_coefficient
      no       | yes                | any       || max(measured_evolution, stated) if is_stated else measured_evolution
      no       | no                 | yes       || stated
      no       | no                 | no        || -
    where:
      is_fixed: pollutant == "co2" and either(evolution.fixed_co2, no)
      is_stated: given(evolution.coefficients[pollutant])
      stated: evolution.coefficients[pollutant]

  after_run_in:
    title: The result of a run-in vehicle
    formula: >
      result if evolution_coefficient == none or has_run_in_results and specimen == run_in_vehicle and is_run_in
      else result * max(evolution_coefficient, 1) if is_run_in else result * evolution_coefficient
    where: {is_run_in: specimen.odometer > new_vehicle_distance}
    reading: An evolution coefficient lowers only the result of a vehicle that is not run in.
    quiet: yes

  stated_evolution:
    title: Coefficients that were established earlier
    check: sample/evolution
    when: given(evolution.coefficients)
    outcomes:
      - {otherwise: review, say: The evolution coefficients are taken as given. Confirm that they were established for this family.}
    cite: "2017/1151: Annex I, point 4.2.4"
    source: parallel

change:
  parts_by_purpose:
    set_rows: |
      part_of_dossier | is_given         | judged_for [words]
      evolution       | given(evolution) | production
