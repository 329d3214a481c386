# The PEMS test family. Without one, the type is a family of its own, which its own trip validates.
section: rde
words:
  identifier: identifier
  engine_volume: engine volume
  own_power_to_mass: power-to-mass ratio of this type
  cold_tests: types tested from cold
  hot_tests: types tested with a hot start
  highest_ratio_tested: highest power-to-mass ratio tested
  lowest_ratio_tested: lowest power-to-mass ratio tested
  technical_service: tests driven by a technical service
inputs:
  pems_family:
    label: PEMS test family
    hint: Leave it out if the type is a family of its own.
    cite: "2017/1151: Annex IIIA"
    fields:
      identifier: {label: Identifier of the family, type: text, hint: As MS-OEM-X-Y.}
      emission_types: {label: "Number of emission types, N", type: count, minimum: 1, usual: 1 to 300}
      one_interpolation_family: {label: The family is one interpolation family, type: yes/no, default: "no"}
      largest_engine: {label: Largest engine volume, unit: cm3, above: 0, usual: 300 to 9000}
      highest_power_to_mass: &ratio {label: Highest power-to-mass ratio, unit: W/kg, above: 0, usual: 10 to 700}
      lowest_power_to_mass: {<<: *ratio, label: Lowest power-to-mass ratio}
      tested:
        label: Tests of the family
        type: list
        in_rows: yes
        shown: test {number}
        hint: One entry per test, those of this dossier too.
        fields:
          emission_type: {label: Emission type, type: text}
          start: {label: Engine at the start, choices: [cold, hot]}
          power_to_mass: {<<: *ratio, label: Power-to-mass ratio}
          technical_service: {label: Driven by a technical service, type: yes/no}
          report: {label: Test report, type: text, reference: yes}

rules:
  family_test: {title: A test of the PEMS test family, variable: pems_family.tested}

  family_tests_due:
    title: Least number of emission types tested
    table: |
      pems_family.emission_types || cold                 | hot
      at most 1                  || 1                    | 1
      above 1 and at most 4      || 2                    | 1
      above 4 and at most 7      || 3                    | 1
      above 7 and at most 10     || 4                    | 1
      above 10 and at most 49    || ceiling(3 + 0.1 * N) | 2
      above 49                   || ceiling(0.15 * N)    | 3
    where: {N: pems_family.emission_types}
    cite: Annex IIIA
    source: read

  needs_one_test:
    title: One test, hot or cold, is enough for the family
    formula: rde_text != "rde3" and pems_family.emission_types == 1 or rde_text == "euro6e" and pems_family.one_interpolation_family

  smallest_engine:
    title: Smallest engine volume allowed
    formula: pems_family.largest_engine * (1 - (0.22 if pems_family.largest_engine >= 1500 cm3 else 0.32))
    unit: cm3
    cite: Annex IIIA
    source: read

  own_power_to_mass:
    title: Power-to-mass ratio of this type
    formula: vehicle.power / (vehicle.mass_in_running_order if rde_text == "euro6e" else vehicle.reference_mass)
    unit: W/kg

  family_start: {title: A kind of start, variable: 'each("cold", "hot")'}
  types_tested: {title: Emission types tested, formula: "count(joined(family_test.emission_type for family_test in pems_family.tested if family_test.start == family_start))"}

  family_bounds:
    title: What places the type in the family
    list: |
      item              | value                   | min              | max
      engine_volume     | vehicle.engine_capacity | smallest_engine  | pems_family.largest_engine
      own_power_to_mass | own_power_to_mass       | lowest * 0.99    | highest * 1.01
    where: {lowest: pems_family.lowest_power_to_mass, highest: pems_family.highest_power_to_mass}
    reading: The family's power-to-mass ratios are given 1 % for their rounding. This is not law.
    cite: Annex IIIA
    source: read

  belongs_to_family:
    title: Member of the PEMS test family
    check: pems_family/{line}
    for_each: {line: family_bounds if given(pems_family) else none}
    # A family that one test validates need not state its ranges; those that it does state must hold the type.
    when: not (known(needs_one_test) and needs_one_test) or known(line.min) or known(line.max)
    value: line.value
    at_least: line.min
    at_most: line.max
    point: rde_point(rde_topic="family")
    cite: Annex IIIA
    source: read

  family_coverage:
    title: What the family's tests must cover
    list: |
      item                 | value                             | min                   | applies
      cold_tests           | types_tested(family_start="cold") | family_tests_due.cold | not needs_one_test
      hot_tests            | types_tested(family_start="hot")  | family_tests_due.hot  | not needs_one_test
      highest_ratio_tested | count(near_highest)               | 1                     | not needs_one_test
      lowest_ratio_tested  | count(near_lowest)                | 1                     | not needs_one_test
      technical_service    | count(by_service)                 | ceiling(0.5 * due)    | yes
    where:
      by_service: each(family_test for family_test in pems_family.tested if family_test.technical_service)
      near_highest: each(family_test for family_test in by_service if abs(family_test.power_to_mass / pems_family.highest_power_to_mass - 1) <= 0.05)
      near_lowest: each(family_test for family_test in by_service if abs(family_test.power_to_mass / pems_family.lowest_power_to_mass - 1) <= 0.05)
      due: 1 if needs_one_test else family_tests_due.cold + family_tests_due.hot
    cite: Annex IIIA
    source: read

  family_covered:
    title: Tests of the PEMS test family
    check: pems_family/{line}
    for_each: {line: family_coverage if given(pems_family) else none}
    when: line.applies
    value: line.value
    point: rde_point(rde_topic="family")
    outcomes:
      - {missing: value < line.min, say: "The family has {value} such tests, and needs {line.min}."}
      - {otherwise: pass, say: "The family has {value} such tests, and needs {line.min}."}
    cite: Annex IIIA
    source: read

  family_identified:
    title: Identifier of the PEMS test family
    check: pems_family/identifier
    when: given(pems_family)
    point: rde_point(rde_topic="family")
    outcomes:
      - {pass: 'has_form(pems_family.identifier, "e?[0-9]{1,2}-[A-Z0-9]{3}-[0-9]+-[0-9]+")', say: "{pems_family.identifier} has the form MS-OEM-X-Y."}
      - {otherwise: review, say: "{pems_family.identifier} does not have the form MS-OEM-X-Y."}
    cite: Annex IIIA
    source: read

  family_confirmed:
    title: The other members of the PEMS test family
    check: pems_family/members
    when: given(pems_family)
    point: rde_point(rde_topic="family")
    outcomes:
      - otherwise: review
        say: >-
          The dossier holds one type. Confirm that the family is as stated, that its members share the authority, the
          manufacturer and the technical criteria, that its tests cover each combination of fuels, transmission, layout
          of driven axles and engine volume, and that each test passed.
    cite: Annex IIIA
    source: read
