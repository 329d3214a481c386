# Figure I.2.3 and Annex V: what is tested, and what is only declared. A run that is given is judged either way.
act: 2025/1706
section: tests
rules:
  is_only_declared:
    title: A declaration takes the place of the test
    table: |
      test                      || declared               | cite
      atct, type3, type5, obd   || yes                    | 2024/1257: Annex V, Table 1
      type4, type6, rde, brakes || declares_for_the_tests | 2024/1257: Article 8(1)
      otherwise                 || no                     |
    where: {declares_for_the_tests: is_small_volume and given(declarations.pollutant_tests)}
    quiet: yes
    source: read

replace:
  figure:
    title: Figure I.2.3, the tests that apply
    across: column
    cells: word
    quiet: yes
    table: |
      #                     mono fuel                       bi-fuel                                    flex fuel
      row                || petrol | lpg | ng  | hydrogen | petrol/lpg | petrol/ng  | petrol/hydrogen | petrol/e85 | diesel | electric | fuel_cell
      type1_gaseous      || yes    | yes | yes | yes      | both       | both       | both            | both       | yes    | -        | -
      type1_particulates || yes    | -   | -   | -        | petrol (a) | petrol (a) | petrol          | both       | yes    | -        | -
      atct, rde_gaseous  || yes    | yes | yes | yes      | both       | both       | both            | both       | yes    | -        | -
      rde_pn             || yes    | -   | -   | -        | petrol     | petrol     | petrol          | both       | yes    | -        | -
      type3              || yes    | yes | yes | -        | petrol     | petrol     | petrol          | petrol     | -      | -        | -
      type4              || yes    | -   | -   | -        | petrol     | petrol     | petrol          | petrol     | -      | -        | -
      type5              || yes    | yes | yes | yes      | petrol     | petrol     | petrol          | petrol     | yes    | -        | -
      type6              || yes    | -   | -   | -        | petrol     | petrol     | petrol          | both       | -      | -        | -
      in_service         || yes    | yes | yes | yes      | approved   | approved   | approved        | approved   | yes    | -        | -
      obd                || yes    | yes | yes | yes      | yes        | yes        | yes             | yes        | yes    | -        | -
      engine_power       || yes    | yes | yes | yes      | yes        | yes        | yes             | yes        | yes    | yes      | yes
      consumption        || yes    | yes | yes | yes      | both       | both       | both            | both       | yes    | yes      | yes
      obfcm              || yes    | -   | -   | -        | -          | -          | -               | both       | yes    | -        | -
      type2, smoke       || -      | -   | -   | -        | -          | -          | -               | -          | -      | -        | -
    notes:
      a: {reading: "The note that frees a mono-fuel gas vehicle from PM and PN is not on the bi-fuel cells. They are taken to bind on petrol only, as in the row for the road test."}
    cite: Annex I, Figure I.2.3
    source: read

  row_applies:
    title: The row applies at this stage and to this manufacturer
    table: |
      row                 || applies                   | cite
      obfcm               || not is_small_volume       | Article 5; 2024/1257: Article 8(1)
      rde_gaseous, rde_pn || not is_ultra_small_volume | Article 3(10)
      otherwise           || yes                       |
    quiet: yes
    source: read

  in_service_programme:
    title: What the in-service programme must cover
    inputs: tests.in_service
    list: |
      item     | min       | max                 | cite          | source
      period   | 10 years  | -                   | Article 10(3) | read
      distance | 200000 km | -                   | Article 10(3) | read
      interval | -         | in_service_interval | Annex II      | parallel

change:
  fuels_due:
    cite: &figure "2025/1706: Annex I, Figure I.2.3"
    where:
      required: >
        each(vehicle_fuel for vehicle_fuel in required_fuels(row=row_of_test.row)
        if not is_only_declared or count(reference_fuels_run) > 0)
    notes:
      a: {reading: "Where Figure I.2.3 says only yes for a vehicle with two fuels, a run on either is enough."}
  compression_petrol_cell: {title: "Figure I.2.3, compression ignition on petrol", cite: *figure}
  figure_sheet: {title: The vehicle's column of Figure I.2.3, cite: *figure}
  columns:
    cite: *figure
    notes:
      1: {says: A vehicle that is both bi-fuel and flex fuel takes the tests of both columns., cite: *figure}
  reference_fuels: {cite: "2025/1706: Annex I, Figure I.2.3; 2025/1706: Annex IX"}
  column_fuels: &cited {cite: *figure}
  required: *cited
  plan_tests: *cited
  vehicle_has_column: *cited
  test_present: *cited
  # The brakes and the battery have no fuel.
  unidentified_runs: {formula: each(run for run in tests if not given(run.test) or not given(run.fuel) and run.test not in tests_without_fuel)}
  entry_identified: *cited
  sampled_test_applies: *cited
  tests_given: {formula: joined(run.test for run in tests if given(run.test) and run.test not in tests_without_fuel)}
  entry_not_due: *cited
  petrol_is_reserve: {cite: "2025/1706: Article 2(4)"}
  in_service_coverage: {cite: "2025/1706: Article 10"}
  # The declaration covers the ATCT family, unless the dossier gives its figures.
  atct_membership: {when: has_engine and given(atct_family)}

# The manufacturer may find the deterioration factors by any suitable means.
repeal: [fuel_meter_due, durability_distance]
