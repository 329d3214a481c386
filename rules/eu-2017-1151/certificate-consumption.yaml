# A certificate's CO2, fuel and electric energy against each other. The law sets none of these tolerances.
section: consumption
purposes: [certificate]
words: {combined: Whole cycle, weighted: Weighted}
rules:
  stated_phase:
    title: The certificate's figure for a phase
    formula: '"low" if phase == "second_low" else phase'
    quiet: yes

  cycle_length: {title: Theoretical length of the cycle, formula: sum(theoretical_distance for phase in cycle_phases)}

  carbon_entries:
    title: The entries on a fuel that gives CO2
    formula: each(run for run in fuel_entries if has_engine and fuel not in ["H2", "electricity"])

  certificate_co2_phases:
    title: Combined CO2 against its phases
    check: certificate/{fuel}/co2_phases{run}
    for_each: {fuel: certificate_fuels, run: carbon_entries}
    value: certified_co2_of_phases
    where: {stated: run.co2, tolerance: 1 g/km}
    outcomes:
      - review: abs(value - stated) > tolerance
        say: &apart "The phases give {value}, but {stated} is stated for the whole cycle. That is more than {tolerance} apart. Confirm the figures, and whether the cycle was downscaled or capped."
      - otherwise: pass
        say: &near "The phases give {value}, within {tolerance} of the stated {stated}."
    reading: The phases and the combined value are each rounded to a whole gram, so they may be 1 g/km apart.
    cite: Annex XXI, Sub-Annex 7, Table A7/1, steps 7 and 10
    source: read

  certified_co2_of_phases:
    title: CO2 of the phases, weighted by their distances
    formula: sum(run.phases[stated_phase].co2 * theoretical_distance for phase in cycle_phases) / cycle_length
    unit: g/km

  certified_fuel_of_phases:
    title: Fuel consumption of the phases, weighted by their distances
    formula: sum(run.certified.consumption[stated_phase] * theoretical_distance for phase in cycle_phases) / cycle_length

  certificate_fuel_phases:
    title: Combined fuel consumption against its phases
    check: certificate/{fuel}/consumption_phases{run}
    for_each: {fuel: 'without(certificate_fuels, "electricity")', run: fuel_entries}
    value: certified_fuel_of_phases
    where:
      stated: run.certified.consumption.combined
      tolerance: 0.01 if fuel == "H2" and round(stated, 1) != stated else 0.1
    outcomes:
      - {review: abs(value - stated) > tolerance, say: *apart}
      - {otherwise: pass, say: *near}
    reading: Fuel consumption is rounded to one decimal, so the phases may be 0.1 from the combined value. Hydrogen that is stated to two may be 0.01 from it.
    cite: Annex XXI, Sub-Annex 7, Table A7/1, steps 8 and 10
    source: read

  usual_density:
    title: Density taken for the test fuel
    table: |
      fuel      || density [kg/l] | cite     | source
      E10       || 0.7495         | Annex IX | read
      B7        || 0.835          | Annex IX | read
      E85       || 0.786          | Annex IX | unverified
      otherwise || run_density    | Annex IX | read
    reading: A certificate gives no density. The middle of the reference fuel's range is taken, and 0.786 kg/l for E85.

  stated_part: {title: A figure of entry 49, variable: anything}

  certified_co2:
    title: Stated CO2
    table: |
      stated_part                   || co2
      combined                      || run.co2
      depleting, weighted           || run.certified.co2[stated_part]
      low, medium, high, extra_high || run.phases[stated_part].co2
    quiet: yes

  fuel_from_co2:
    title: Fuel consumption that the stated CO2 gives
    formula: FC / in_unit_of(1, FC)
    where:
      FC: short_consumption(mass_hc=0 g/km, mass_co=0 g/km, mass_co2=certified_co2, fuel_density=usual_density)
    quiet: yes

  certificate_consumption:
    title: Fuel consumption against CO2
    check: certificate/{fuel}/consumption/{stated_part}{run}
    for_each:
      fuel: without(certificate_fuels, "H2", "electricity")
      run: fuel_entries
      stated_part: 'each("low", "medium", "high", "extra_high", "combined", "depleting", "weighted")'
    when: stated_part == "combined" or stated_part == "weighted" and is_plug_in or given(run.certified.consumption[stated_part])
    value: run.certified.consumption[stated_part]
    where:
      tolerance: 0.1 + 0.02 * fuel_from_co2
      as_mass: 0.654 * fuel_from_co2
    outcomes:
      - pass: abs(value - fuel_from_co2) <= tolerance
        say: "{value} for 100 km is stated, and {certified_co2} of CO2 gives {round(fuel_from_co2, 3)}."
      - pass: kind_of_fuel == "ng" and abs(value - as_mass) <= 0.1 + 0.02 * as_mass
        say: "{value} for 100 km is stated, and {certified_co2} of CO2 gives {round(as_mass, 3)} in kg."
      - otherwise: review
        say: "{value} for 100 km is stated, but {certified_co2} of CO2 gives {round(fuel_from_co2, 3)}. That is more than {round(tolerance, 3)} apart."
    reading: >-
      Consumption is compared in the unit of its fuel, for 100 km. It may differ by 0.1 for rounding, and by 2 % for
      the fuel's density and for CO and HC, which are left out.
    cite: Annex XXI, Sub-Annex 7, points 6.5 to 6.11
    source: parallel

  certificate_weighted:
    title: Weighted CO2 against its two parts
    check: certificate/{fuel}/weighted_co2{run}
    section: electrified
    for_each: {fuel: certificate_fuels if is_plug_in else none, run: carbon_entries}
    value: run.certified.co2.weighted
    where: {depleting: run.certified.co2.depleting}
    outcomes:
      - review: value > max(depleting, run.co2)
        say: "{value} is above the charge-sustaining {run.co2}."
      - review: value < min(depleting, run.co2)
        say: "{value} is below the charge-depleting {depleting}."
      - otherwise: pass
        say: "{value} lies between the charge-depleting {depleting} and the charge-sustaining {run.co2}. A certificate has no utility factor, so it cannot be worked out."
    cite: Annex XXI, Sub-Annex 8, point 4.1.3
    source: read

  states_co2: {title: The entry states some CO2, formula: given(run.co2) and run.co2 > 0 g/km, quiet: yes, cite: Annex XVIII, source: unverified}

  states_a_pollutant:
    title: The entry states some pollutant
    formula: any(given(run[pollutant]) and run[pollutant] > in_unit_of(0, run[pollutant]) for pollutant in pollutants)
    quiet: yes

  certificate_charging:
    title: The powertrain against the rest of the dossier
    check: contradiction/powertrain/certified
    section: evidence
    cross_check: yes
    where:
      has_two_modes: >
        any(given(either(run.condition, run.certified.co2.weighted, run.certified.co2.depleting, run.certified.weighted_energy,
        run.certified.consumption.weighted, run.certified.consumption.depleting)) for run in certificate_entries)
      has_exhaust: any(states_co2 or states_a_pollutant for run in certificate_entries)
    outcomes:
      - review: has_two_modes and vehicle.powertrain not in ["plug_in_hybrid", "fuel_cell"]
        say: "The powertrain is given as {vehicle.powertrain}, but the certificate has the figures of a plug-in hybrid."
      - review: has_exhaust and not has_engine
        say: "The powertrain is given as {vehicle.powertrain}, but the certificate states exhaust emissions."
    cite: Annex XVIII
    source: unverified

  electric_entries:
    title: The entries with electric figures
    formula: each(run for run in fuel_entries if fuel == "electricity" or given(run.electric_energy))

  certificate_electric:
    title: Electric energy consumption and range
    check: certificate/{fuel}/electric{run}
    section: electrified
    for_each: {fuel: certificate_fuels, run: electric_entries}
    when: vehicle.powertrain in ["electric", "plug_in_hybrid"]
    where:
      energy: either(run.certified.weighted_energy, run.electric_energy) if is_plug_in else run.electric_energy
    needs: each(energy, run.electric_range)
    outcomes:
      - {otherwise: pass, say: "The certificate states {energy} and a range of {run.electric_range}. The law sets no limit for either."}
    cite: Annex XXI, Sub-Annex 8, points 4.3 and 4.4
    source: read

  certified_energy_of_phases:
    title: Electric energy consumption of the phases, weighted by their distances
    formula: sum(run.certified.energy[stated_phase] * theoretical_distance for phase in cycle_phases) / cycle_length
    unit: Wh/km

  certificate_energy_phases:
    title: Combined electric energy against its phases
    check: certificate/{fuel}/energy_phases{run}
    section: electrified
    for_each: {fuel: certificate_fuels, run: electric_entries}
    when: given(run.certified.energy)
    value: certified_energy_of_phases
    where: {stated: run.electric_energy, tolerance: 0.05 * run.electric_energy}
    outcomes:
      - {review: abs(value - stated) > tolerance, say: *apart}
      - {otherwise: pass, say: *near}
    reading: The electric energy of each phase has a weighting of its own, so the phases give the combined value only roughly. They may be 5 % apart.
    cite: Annex XXI, Sub-Annex 8, point 4.3
    source: read
