# From a trip's emissions per kilometre to its final results.
#
# For other files to use; variables are in brackets. `trip_part` is urban or total.
#   road_emission     [run, trip_part, pollutant] per km, before the evaluation factor
#   road_result       [run, fuel, trip_part, pollutant] the final result
section: rde
words: {urban: urban, total: whole trip, combined: combined}
rules:
  trip_part: {title: A part of the trip, variable: anything}
  judged_parts: {title: The parts of a trip whose results are judged, formula: 'each("urban", "total")'}

  is_typed_emission: {title: The dossier states this emission as measured, formula: 'run.basis == "measured" and given(run[trip_part][pollutant])'}

  road_emission:
    title: Emission on the road
    formula: trip_emission(rate_source=own_source) if has_trip else run[trip_part][pollutant]
    quiet: yes

  other_emissions:
    title: The other values that the dossier has of this emission
    formula: joined(run[trip_part][pollutant] if is_typed_emission else none, trip_emission(rate_source="concentration") if masses_disagree else none)

  judged_emission:
    title: The less favourable value of the emission
    table: |
      has_others | pollutant || emission
      no         | any       || road_emission
      yes        | not co2   || max(joined(road_emission, other_emissions)) (a)
      yes        | co2       || min(joined(road_emission, other_emissions)) (a)
    where: {has_others: has_trip and count(other_emissions) > 0}
    notes:
      a: {reading: "Where a stated result, or the file's concentrations, give another value than its masses, the higher pollutant and the lower CO2 are judged."}
    quiet: yes

  engine_share:
    title: Share of the distance with the engine on, IC
    formula: higher_of(trip_engine_share, run[trip_part].engine_share) if has_trip else run[trip_part].engine_share

  header_co2:
    title: WLTP CO2 in the file's header
    formula: run.trip.wltp_co2.sustaining if is_plug_in and phase == "combined" else run.trip.wltp_co2[phase]
    quiet: yes

  wltp_co2:
    title: WLTP CO2 of the vehicle tested
    formula: header_co2 if has_trip and not given(run.wltp_co2[phase]) else run.wltp_co2[phase]
    quiet: yes

  wltc_distance:
    title: Distance of the WLTC
    table: |
      is_class3 | phase        || distance [km]
      yes       | low          || 3.095
      yes       | medium       || 4.756
      yes       | combined     || 23.266
      no        | not combined || theoretical_distance
      no        | combined     || sum(theoretical_distance for phase in cycle_phases)
    where: {is_class3: 'not known(cycle_class) or cycle_class in ["class3a", "class3b"]'}
    quiet: yes
    cite: Annex XXI, Sub-Annex 1, point 8.3
    source: read

  reference_co2:
    title: WLTP CO2 that the part is compared with
    table: |
      trip_part | is_hybrid || co2 [g/km]
      urban     | no        || sum(wltp_co2 * wltc_distance for phase in slow) / sum(wltc_distance for phase in slow) (a)
      otherwise             || wltp_co2(phase="combined")
    where: {slow: 'each("low", "medium")'}
    notes:
      a: {reading: The CO2 of the low and medium phases is weighted by their distances.}

  co2_ratio:
    title: Ratio of CO2 on the road to WLTP CO2, r
    table: |
      is_plug_in || r
      no         || on_road / reference_co2
      yes        || on_road / reference_co2 * 85 % / engine_share (a)
    where: {on_road: judged_emission(pollutant="co2")}
    notes:
      a: {reading: The formula for a plug-in hybrid is an image that could not be read. Its 85 % is recalled., source: unverified}
    cite: Annex IIIA
    source: read

  takes_early_evaluation:
    title: The evaluation factor of 2019 applies
    formula: run.early_evaluation and rde_text == "rde4" and approval_day < 2020-01-01
    cite: Annex IIIA
    source: read

  evaluation_bounds:
    title: Bounds of the evaluation factor
    table: |
      takes_early_evaluation || RFL1 | RFL2
      yes                    || 1.20 | 1.25
      no                     || 1.30 | 1.50
    quiet: yes
    cite: Annex IIIA
    source: read

  evaluation_slope:
    title: Slope of the evaluation factor, a1
    formula: (RFL2 - 1) / (RFL2 * (RFL1 - RFL2))
    where: {RFL1: evaluation_bounds.RFL1, RFL2: evaluation_bounds.RFL2}

  evaluation_intercept: {title: "Intercept of the evaluation factor, b1", formula: 1 - evaluation_slope * evaluation_bounds.RFL1}

  factor_by_ratio:
    title: Result evaluation factor RF
    table: |
      co2_ratio > evaluation_bounds.RFL1 | co2_ratio > evaluation_bounds.RFL2 || RF
      no                                 | any                                || 1
      yes                                | no                                 || evaluation_slope * co2_ratio + evaluation_intercept (a)
      yes                                | yes                                || 1 / co2_ratio (a)
    notes:
      a: {reading: "The slope a1 and the factor above RFL2 are images that could not be read. They are rebuilt from the example in Appendix 8 of the 2018 text.", source: parallel}

  evaluation_factor:
    title: The evaluation factor that applies
    table: |
      rde_text | has_no_ratio || RF
      rde3     | any          || 1 (a)
      not rde3 | yes          || 1 (b)
      not rde3 | no           || factor_by_ratio
    where: {has_no_ratio: fuel == "H2" or is_plug_in and engine_share == 0 %}
    notes:
      a: {reading: "Results under the text of 2017, by windows or by power binning, are taken as given. It has no evaluation factor."}
      b: {reading: "On hydrogen, or where the engine never ran, there is no ratio of CO2. The result is not reduced."}
    quiet: yes

  pems_margin:
    title: PEMS margin by which the result is divided
    across: pollutant
    table: |
      rde_factors || nox | pn
      otherwise   || -   | -
    quiet: yes

  evaluated_result: {title: Result with the evaluation factor, formula: judged_emission * evaluation_factor}

  result_before_ki:
    title: Result before Ki, and never below zero
    formula: result if result > nothing else nothing
    where:
      result: evaluated_result if pems_margin == none else evaluated_result / (1 + pems_margin)
      nothing: in_unit_of(0, judged_emission)

  result_with_ki:
    title: Result with Ki
    table: |
      pollutant || result
      pn        || result_before_ki (a)
      not pn    || with_ki(result=result_before_ki)
    notes:
      a: {says: Ki does not apply to the particle number., cite: "Annex XXI, Sub-Annex 6, Appendix 1, point 1.3", source: read}

  shows_regeneration:
    title: The recording shows a regeneration
    formula: has_trip and given(run.trip.regeneration_status) and any(trip_signal(signal="regeneration_status") > 0)

  has_regenerated:
    title: A periodic regeneration occurred during the trip
    formula: not given(regeneration.kind) and (run.regenerated or shows_regeneration)

  drops_ki:
    title: The result is judged without Ki, as it is too high with it and a regeneration occurred
    formula: has_regenerated and is_above_road_limit(result=result_with_ki)

  road_result:
    title: Final result on the road
    table: |
      run.basis | has_trip || result
      measured  | any      || worked_out
      final     | no       || run[trip_part][pollutant]
      final     | yes      || higher_of(worked_out, run[trip_part][pollutant])
    where: {worked_out: result_before_ki if drops_ki else result_with_ki}
    quiet: yes

  road_emission_figure:
    title: Emission on the road, before the evaluation factor
    figure: rde/{fuel}/{trip_part}/{pollutant}{run}
    with: {test: rde}
    for_each: {fuel: fuels_run, run: "joined(measured_runs, recorded_runs)", trip_part: judged_parts, pollutant: 'each("nox", "pn", "co", "co2")'}
    value: road_emission
    point: rde_point(rde_topic="emissions")
    cite: Annex IIIA
    source: read
