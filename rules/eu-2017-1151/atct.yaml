# The test at 14 °C, and the factor that it gives CO2.
section: consumption
inputs:
  atct_family:
    label: ATCT family
    hint: For a vehicle that takes the factor of another.
    cite: "2017/1151: Annex XXI, Sub-Annex 6a, point 2.1"
    fields:
      tested_capacity: {label: Engine capacity of the vehicle tested at 14 °C, unit: l, above: 0, usual: 0.3 to 8}
      insulation: {label: "Insulation, as a share of that vehicle's", unit: "%", usual: 50 to 200, hint: The lower of volume and weight.}
      cool_down_difference: {label: "Cool-down temperature, less that vehicle's", minimum: none, usual: -10 to 20, hint: In whole degrees.}

rules:
  atct_fuels_run: {title: The fuels that were run at 14 °C, formula: fuels_run(test="atct")}

  atct_fuel:
    title: The fuel whose run at 14 °C gives this fuel its factor
    formula: item(same_kind, 1) if fuel not in atct_fuels_run and count(same_kind) > 0 else fuel
    where: {same_kind: "each(other for other in atct_fuels_run if kind_of_fuel(fuel=other) == kind_of_fuel)"}
    quiet: yes

  co2_ratio_at_14:
    title: CO2 at 14 °C over that of vehicle H at 23 °C, both after step 3
    formula: round(mean(balanced_co2 for run in runs(test="atct")) / mean(balanced_co2 for run in vehicle_runs(test_vehicle="H")), 4)
    cite: Annex XXI, Sub-Annex 6a, point 3.8.1
    source: read

  computed_correction:
    title: Family correction factor from the test
    formula: max(co2_ratio_at_14, 1) if any(run.worst_case_cool_down for run in runs(test="atct")) else co2_ratio_at_14
    cite: Annex XXI, Sub-Annex 6a, points 3.8.1 and 3.8.4
    source: read

  family_correction:
    title: Family correction factor FCF
    table: |
      atct_fuel in atct_fuels_run | given(atct_factor) || FCF
      no                          | any                || atct_factor
      yes                         | no                 || computed
      yes                         | yes                || higher_of(atct_factor, computed)
    where: {computed: computed_correction(fuel=atct_fuel)}
    cite: Annex XXI, Sub-Annex 6a, point 3.8.2
    source: read

  correction_figure:
    title: Family correction factor FCF
    figure: atct/{fuel}/factor
    for_each: {fuel: 'joined(co2_fuels, without(atct_fuels_run, "H2"))'}
    value: family_correction
    decimals: 4
    cite: Annex XXI, Sub-Annex 6a, point 3.8.1
    source: read

  correction_usable:
    title: Family correction factor from the test
    check: condition/atct/{fuel}/factor
    with: {test: atct}
    for_each: {fuel: 'without(atct_fuels_run, "H2")'}
    value: computed_correction
    decidable: no
    outcomes:
      - missing: not given(vehicle_runs(test_vehicle="H"))
        say: "The factor needs a type 1 run of vehicle H on {fuel}."
      - review: any(run.vehicle != "H" or run.basis == "final" for run in joined(runs, vehicle_runs(test_vehicle="H")))
        say: The factor needs the measured results of vehicle H at both temperatures, not certified ones or those of another vehicle.
      - review: given(atct_factor) and value > atct_factor + 0.0001
        say: "The test gives {value}, which was used in place of the lower {atct_factor} that is stated."
      - {otherwise: pass, say: "The test gives {value}."}
    cite: Annex XXI, Sub-Annex 6a, points 3.3.2 and 3.8.1
    source: read

  correction_possible:
    title: Size of the family correction factor
    check: plausibility/atct/{fuel}/factor
    section: evidence
    cross_check: yes
    decidable: yes
    for_each: {fuel: 'without(atct_fuels_run, "H2")'}
    outcomes:
      - review: not 0.98 <= co2_ratio_at_14 <= 1.15
        say: "The runs give a factor of {co2_ratio_at_14}, where one a little above 1 is usual. Check the CO2 of both."
    cite: Annex XXI, Sub-Annex 6a, point 3.8.1
    source: read

  atct_result:
    title: Result at 14 °C
    check: limit/atct/{fuel}/{pollutant}
    section: type1
    with: {test: atct}
    for_each: {fuel: fuels_run, pollutant: pollutants}
    when: is_limited
    value: each(measured_value for run in runs)
    at_most: type1_limit
    bar: yes
    reading: The limits bind the run at 14 °C over the whole cycle, without Ki or deterioration.
    cite: Annex XXI, Sub-Annex 6a, point 3.7.3
    source: read

  atct_membership:
    title: Member of the ATCT family
    check: condition/atct/family
    when: has_engine and (given(atct_family) or given(atct_factor) and not all(is_run for vehicle_fuel in required_fuels(row="atct")))
    where: {tested: atct_family.tested_capacity, is_run: count(reference_fuels_run(test="atct")) > 0}
    outcomes:
      - fail: given(tested) and not tested <= vehicle.engine_capacity <= tested * 1.30
        say: "The engine tested must be the family's smallest, and no other more than 30 % larger. It has {tested}, and this one {vehicle.engine_capacity}."
      - fail: given(atct_family.insulation) and atct_family.insulation <= 90 %
        say: "The insulation must be more than 90 % of the tested vehicle's, and is {atct_family.insulation}."
      - fail: given(atct_family.cool_down_difference) and atct_family.cool_down_difference < -2
        say: "The engine may cool down at most 2 °C further than the one tested. The difference is {atct_family.cool_down_difference}."
      - otherwise: review
        say: The factor comes from another vehicle. Confirm that this one is in its ATCT family, and that it met the limits at 14 °C.
    cite: Annex XXI, Sub-Annex 6a, points 2.1, 3.3.2 and 3.9.4
    source: read

  cold_road_load:
    title: Road load coefficient f2 at 14 °C
    figure: atct/f2
    when: count(atct_fuels_run) > 0
    value: road_loads["H"].f2 * (20 + 273) / (14 + 273)
    cite: Annex XXI, Sub-Annex 6a, point 3.4.1
    source: read
