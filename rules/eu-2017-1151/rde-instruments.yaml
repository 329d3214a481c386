# The quality of the measurement: completeness, drift, span gases, and the validation test.
words: {nitric_oxide: "NO", no2: NO2, ch4: CH4}
rules:
  is_measuring:
    title: The gases are being measured
    formula: trip_signal(signal="measuring") > 0 if given(run.trip.measuring) else yes
    quiet: yes

  signals_used:
    title: The columns that the results rest on
    formula: each(signal for signal in joined(speed_signal, flow_signal, others, emitted) if given(run.trip[signal]))
    where:
      others: each("ambient_temperature", "engine_speed", "measuring")
      emitted: each(concentration_signal if own_source == "concentration" else pollutant for pollutant in ["nox", "pn", "co", "co2"] if pollutant != "pn" or is_limited_on_road)

  is_complete:
    title: The sample is complete
    formula: all(recorded(run.trip, signal) for signal in signals_used)[is_in_test] and is_measuring
    reading: >-
      A second counts as an interruption if the gas measurement is inactive, or if the file lacks its speed, exhaust
      flow, engine speed, ambient temperature or an emission.

  completeness: {title: Share of the samples that are complete, formula: 100 % * count(is_complete) / part_samples(trip_part="total"), unit: "%", cite: Annex IIIA, source: read}

  reference_distance:
    title: Distance by another source
    formula: run.reference_distance if given(run.reference_distance) or count(others) == 0 else sum(trip_signal(signal=item(others, 1))) * 1 s
    where: {others: "without(speed_signals, speed_signal)"}
    unit: km
    cite: Annex IIIA
    source: read

  permitted_drift:
    title: Permissible zero drift
    across: pollutant
    cells: ppm
    table: |
      rde_text   || co2  | co | nitric_oxide | no2   | ch4 | thc
      not euro6e || 2000 | 75 | 5 (a)        | 5 (a) | 10  | 10
      euro6e     || 2000 | 75 | 3 (a)        | 3 (a) | 10  | 10
    notes:
      a: {reading: "The file gives NO and NO2 apart. Each is held against the drift that is permitted for NOx."}
    cite: Annex IIIA
    source: read

  permitted_span_drift: {title: Permissible span drift, formula: "max(permitted_drift, 0.02 * run.trip.span_before[pollutant])", cite: Annex IIIA, source: read}
  zero_drift: {title: Zero drift, formula: "abs(run.trip.zero_after[pollutant] - run.trip.zero_before[pollutant])"}
  span_drift: {title: Span drift, formula: "abs(run.trip.span_after[pollutant] - run.trip.span_before[pollutant])"}

  is_drift_due:
    title: The analyser's drift is judged
    formula: >
      pollutant == "nitric_oxide" or pollutant in ["co", "co2"] and fuel != "H2"
      or given(run.trip.span_before[pollutant]) or given(run.trip.span_after[pollutant])

  span_gas:
    title: Concentration of the span gas
    formula: run.trip.span_gas.nitric_oxide + either(run.trip.span_gas.no2, 0 ppm) if pollutant == "nox" else run.trip.span_gas[pollutant]
    cite: Annex IIIA
    source: read

  validation_tolerance:
    title: Tolerance of the validation test
    table: |
      pollutant | rde_text   || amount     | share [%]
      thc, ch4  | any        || 15 mg/km   | 15
      nmhc      | any        || 20 mg/km   | 20
      pn        | not euro6e || 1e11 #/km  | 50
      pn        | euro6e     || 8e10 #/km  | 42
      co        | not euro6e || 150 mg/km  | 15
      co        | euro6e     || 100 mg/km  | 15
      co2       | not euro6e || 10 g/km    | 10
      co2       | euro6e     || 10 g/km    | 7.5
      nox       | not euro6e || 15 mg/km   | 15
      otherwise              || 10 mg/km   | 12.5
    quiet: yes
    cite: Annex IIIA
    source: read

  is_validation_in_shares: {title: The header gives the validation only as a share, formula: "given(run.trip.validation_share[pollutant]) and not given(run.trip.validation[pollutant])"}

  validation_difference:
    title: Difference between PEMS and laboratory
    formula: abs(run.trip.validation_share[pollutant] if is_validation_in_shares else run.trip.validation[pollutant])
    reading: The header's validation results are read as differences from the laboratory, in mass and as a share.

  laboratory_result:
    title: The laboratory's result, from the difference and its share
    formula: in_unit_of(abs(run.trip.validation[pollutant] * (100 % / share)), validation_tolerance.amount) if given(run.trip.validation_share[pollutant]) and share != 0 % else none
    where: {share: "run.trip.validation_share[pollutant]"}
    cite: Annex IIIA
    source: read

  permitted_difference:
    title: Permissible difference
    formula: >
      validation_tolerance.share if is_validation_in_shares else validation_tolerance.amount if laboratory_result == none
      else max(validation_tolerance.amount, validation_tolerance.share * laboratory_result)
    cite: Annex IIIA
    source: read

  is_validation_due:
    title: The validation test is given or, from Euro 6e, required
    formula: given(run.trip.validation[pollutant]) or given(run.trip.validation_share[pollutant]) or rde_text == "euro6e" and is_measured_on_road
    where: {is_measured_on_road: 'is_limited_on_road if pollutant in ["nox", "pn"] else pollutant in ["co", "co2"] and fuel != "H2"'}
