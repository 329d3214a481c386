# The hydrogen consumption of one run of a fuel cell vehicle (Table A8/7).
section: electrified
rules:
  fuel_cell_fuels: {title: The hydrogen on which a fuel cell vehicle ran, formula: 'fuels_run(test="type1") if vehicle.powertrain == "fuel_cell" else each()'}

  uses_other_method:
    title: The hydrogen was not weighed
    formula: given(run.tank_volume) or given(run.pressure_before) or given(run.h2o)

  weighed_consumption:
    title: Hydrogen consumption, by weighing
    formula: run.hydrogen_used / cycle_distance
    unit: kg/100km
    cite: Annex XXI, Sub-Annex 8, Appendix 7, point 2.2.6
    source: parallel

  unbalanced_consumption:
    title: Hydrogen consumption before the battery correction
    table: |
      given(run.hydrogen_used) | uses_other_method || FC
      any                      | no                || weighed_consumption
      no                       | yes               || other
      yes                      | yes               || higher_of(weighed_consumption, other)
    where: {other: run_consumption(fuel="H2")}
    quiet: yes

  hydrogen_criterion:
    title: Correction criterion c
    formula: abs(battery_balance) / (121 MJ/kg * unbalanced_consumption * cycle_distance)
    cite: Annex XXI, Sub-Annex 8, Appendix 2, points 1.2 and 1.2.2
    source: parallel

  is_hydrogen_corrected:
    title: The consumption is corrected for the battery
    table: |
      run.battery_correction || corrected
      as_required            || battery_balance < 0 Wh and hydrogen_criterion > 0.005
      requested              || yes
      no_effect              || no
    cite: Annex XXI, Sub-Annex 8, Appendix 2, points 1.1.3 and 1.1.4
    source: read

  fuel_cell_consumption:
    title: Hydrogen consumption of the run
    formula: FC - run.k_fuel * EC if is_hydrogen_corrected else FC
    unit: kg/100km
    where: {FC: unbalanced_consumption in kg/100km, EC: battery_balance / cycle_distance in Wh/km}
    cite: Annex XXI, Sub-Annex 8, points 4.2.1.2.2 and 4.2.1.2.3
    source: parallel

  fuel_cell_method:
    title: Method of the fuel cell test
    check: fuel_cell/{test_vehicle}/method{run}
    for_each: {fuel: fuel_cell_fuels, test_vehicle: vehicles_due, run: vehicle_runs}
    where: {is_other: uses_other_method and not given(run.hydrogen_used), claims_no_effect: run.battery_correction == "no_effect"}
    when: is_other or claims_no_effect
    outcomes:
      - {fail: is_other and not run.authority_agreed, say: The hydrogen must be weighed unless the authority agrees to another method.}
      - {review: claims_no_effect, say: "The consumption is not corrected for the battery. Confirm that measurements show its balance to have no effect."}
      - {otherwise: pass, say: The authority agreed to a method other than weighing.}
    cite: Annex XXI, Sub-Annex 8, Appendix 7, point 1; Annex XXI, Sub-Annex 8, Appendix 2, point 1.1.4(c)
    source: read

  plug_in_fuel_cell:
    title: Plug-in fuel cell vehicle
    check: fuel_cell/depleting
    when: any(given(depleting_runs) for fuel in fuel_cell_fuels for test_vehicle in vehicles_due)
    outcomes:
      - {otherwise: review, say: The rules do not hold the charge-depleting test of a fuel cell vehicle. Confirm its results by hand.}
    cite: "R154: Annex B8"
    source: unverified
