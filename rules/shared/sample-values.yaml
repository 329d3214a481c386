# Samples: what is judged, and the value with which each vehicle enters the procedure.
#
# For other files to use; variables are in brackets.
#   sampled_quantities   [test, lot] the keys that each have a procedure of their own
#   sample_limit         [test, lot, pollutant]
#   specimen_limit       [test, lot, pollutant, specimen] the same, where a plan counts the results above it
#   specimen_value       [test, lot, pollutant, specimen] with every factor that the purpose asks for
include: [shared/sample-vehicles.yaml, shared/run-in.yaml]
section: sample
purposes: [production, in_service]
rules:
  lot_fuel:
    title: The reference fuel whose limits apply
    table: |
      lot_kind  || fuel
      petrol    || "E10"
      diesel    || "B7"
      otherwise || item(reference_fuels(vehicle_fuel=lot_kind, test="type1"), 1)
    quiet: yes

  lot_kind: {title: The fuel of the entries, formula: lot, quiet: yes}
  lot_entries: {title: The entries of the procedure, formula: counted(lot=lot_kind)}

  sampled_pollutants:
    title: The pollutants that are, or may turn out to be, judged on this fuel
    formula: limited_pollutants(fuel=lot_fuel) if has_engine else each()

  sampled_consumption:
    title: What production is checked for beside the pollutants
    formula: joined("co2" if has_co2 else none, "electric_energy" if has_energy else none)
    where:
      has_co2: purpose == "production" and has_engine and lot != "hydrogen"
      has_energy: purpose == "production" and (is_plug_in or lot == "electricity") and lot == main_lot

  sampled_quantities:
    title: What a sample is judged on
    table: |
      test      || quantities
      type1     || joined(sampled_pollutants, sampled_consumption)
      otherwise || each()
    quiet: yes

  is_consumption: {title: The quantity is CO2 or electric energy, formula: 'pollutant in ["co2", "electric_energy"]'}

  sample_limit:
    title: Limit L
    table: |
      test  | is_consumption || limit
      type1 | no             || type1_limit if is_limited(fuel=lot_fuel) else none
      type1 | yes            || 1
      otherwise              || -

  specimen_limit: {title: The limit for this vehicle, formula: sample_limit, quiet: yes}

  specimen_readings: {title: Where the entry's results stand, formula: specimen, quiet: yes}
  readings: {title: A set of type 1 results, variable: anything, quiet: yes}

  stated_result:
    title: The result as measured; of THC+NOx and the sum of its parts, the higher
    table: |
      pollutant   | given(readings.thc_nox) || result
      not thc_nox | any                     || readings[pollutant]
      thc_nox     | no                      || readings.thc + readings.nox
      thc_nox     | yes                     || higher_of(readings.thc_nox, readings.thc + readings.nox)
    quiet: yes

  specimen_result: {title: Result as measured, formula: stated_result(readings=specimen_readings), quiet: yes}

  takes_ki_in_sample: {title: Ki applies to the result, formula: pollutant != "electric_energy"}

  sum_takes_ki:
    title: THC or NOx has a Ki
    formula: given(regeneration_events) or not (left_out(regeneration, "thc") and left_out(regeneration, "nox"))

  specimen_with_ki:
    title: Result with Ki
    table: |
      pollutant   | takes_ki_in_sample || result
      any         | no                 || specimen_result
      not thc_nox | yes                || with_ki(result=specimen_result)
      thc_nox     | yes                || max(by_parts, with_ki(result=specimen_result)) if given(regeneration.thc_nox) else by_parts
    where:
      nox: specimen_result(pollutant="nox")
      by_parts: with_ki(pollutant="thc", result=specimen_result - nox) + with_ki(pollutant="nox", result=nox) if sum_takes_ki else specimen_result
    quiet: yes

  specimen_co2: {title: CO2 after all corrections, formula: specimen_with_ki(pollutant="co2"), quiet: yes}

  type1_in_sample:
    title: Value x
    table: |
      purpose        | pollutant                || x
      in_service     | any                      || specimen_with_ki (a)
      not in_service | not co2, electric_energy || with_deterioration(result=after_run_in(result=specimen_with_ki)) (b)
      not in_service | co2                      || after_run_in(result=specimen_co2) / specimen.declared_co2 (b)
      not in_service | electric_energy          || after_run_in(result=specimen_result) / specimen.declared_electric_energy (b)
    notes:
      a:
        reading: In service no deterioration factor applies. Ki does, as part of the test procedure.
        cite: Annex II, Appendix 1, point 5.2
        source: parallel
      b:
        reading: A production result takes Ki, then the evolution coefficient, then deterioration. CO2 and electric energy are divided by the vehicle's declared value, so their limit is 1.
        cite: Annex I, point 4.2
        source: parallel

  specimen_value:
    title: Value x
    table: |
      test      || x
      type1     || type1_in_sample
      otherwise || specimen_result
    quiet: yes

  counted_value:
    title: The value, once the entry is known to count
    formula: specimen_value if is_counted else none
    quiet: yes

  specimen_part_above_whole:
    title: Part above its whole
    check: plausibility/sample/{either(specimen.id, "unnamed")}/{line}{specimen}
    cross_check: yes
    section: evidence
    for_each: {specimen: 'matching(sample, test="type1")', line: contradictions}
    where: {part: "specimen[line.part]", whole: "specimen[line.whole]"}
    outcomes:
      - {review: part > whole, say: "{line.part} of {part} is more than the {line.whole} of {whole} that includes it."}
    cite: "715/2007: Annex I, Table 1"
    source: read

  high_specimen_not_judged:
    title: High result that was not judged
    check: contradiction/sample/type1/{lot}/{pollutant}
    cross_check: yes
    section: evidence
    decidable: yes
    with: {test: type1}
    for_each: {lot: lots, pollutant: pollutants}
    when: pollutant not in sampled_quantities and type1_limit != none
    where: {high: "each(specimen for specimen in lot_entries if given(specimen_readings[pollutant]) and specimen_result > type1_limit)"}
    outcomes:
      - review: count(high) > 0
        say: "Above the limit of {type1_limit}: {high}. As the vehicle is described, this pollutant was not judged."
    cite: "715/2007: Annex I"
    source: read
