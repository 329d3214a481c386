# Points 1.1.2 to 1.1.4: H2NG families.
section: family
change:
  gas_pair:
    set_rows: |
      kind_of_fuel || first | second
      h2ng         || H2G20 | H2G25
  type1_fuels_due:
    set_rows: |
      vehicle_fuel  | is_member | is_flex_h2ng || fuels               | cite                   | source
      lpg, ng, h2ng | no        | any          || reference_fuels (a) | Annex I, point 1.1.2.2 | read
      lpg, ng, h2ng | yes       | no           || chosen_fuels        | Annex I, point 1.1.3   | read
      lpg, ng, h2ng | yes       | yes          || h2ng_member_fuels   | Annex I, point 1.1.4   | read
  ratio_name:
    source: read
    set_rows: |
      kind_of_fuel | is_flex_h2ng || name [word] | cite
      ng           | yes          || r1          | Annex I, point 1.1.2.5
      h2ng         | any          || r2          | Annex I, point 1.1.2.5
  correction_by_parent:
    set_rows: |
      is_flex_h2ng | fuel       | parent.ratio || factor           | cite                    | source
      yes          | G20, H2G20 | above 1      || parent.ratio     | Annex I, point 1.1.4(a) | read
      yes          | G20, H2G20 | at most 1    || 1                | Annex I, point 1.1.4(a) | read
      yes          | G25, H2G25 | below 1      || 1 / parent.ratio | Annex I, point 1.1.4(b) | read
      yes          | G25, H2G25 | at least 1   || 1                | Annex I, point 1.1.4(b) | read
  own_ratio: {source: read}
  parent_ratio: {source: read}
  fuel_switch: {source: read}
  parent_complies: {source: read}
  further_grounds:
    formula: >
      joined(powertrain_fits, methane_within_hydrocarbons,
      each(a_finding for a_finding in joined(daytime_lamps, information_max_hydrogen) if a_finding.status != "missing"))
  further_type1_duties:
    formula: each(a_finding for a_finding in joined(bags_agree, blend_at_maximum) if a_finding.test == "type1")

replace:
  run_on_every_gas:
    title: A member run on every reference gas takes no correction
    table: |
      all_run | is_flex_h2ng || uncorrected | cite                    | source
      yes     | no           || yes         | Annex I, point 1.1.3(d) | parallel
      yes     | yes          || yes         | Annex I, point 1.1.4(c) | read
      no      | any          || no          |                         |
    where: {all_run: all(given(runs(test="type1")) for fuel in gas_test_fuels)}

rules:
  h2ng_pairs:
    title: A base gas with its blend
    list: |
      base | fuels [words]
      G20  | G20, H2G20
      G25  | G25, H2G25
    cite: Annex I, point 1.1.4
    source: read

  h2ng_member_fuels:
    title: The fuels on which an H2NG member is tested
    formula: each(fuel for fuel in reference_fuels if fuel in due or given(runs))
    where:
      complete: each(line for line in h2ng_pairs if all(given(runs) for fuel in line.fuels))
      begun: each(line for line in h2ng_pairs if any(given(runs) for fuel in line.fuels))
      due: joined(line.fuels for line in either(complete, begun, first(h2ng_pairs, 1)))
    reading: >-
      An H2NG member needs a complete pair of runs on one base gas. Unless it is run on all four fuels, every run
      is corrected.
    cite: Annex I, point 1.1.4
    source: read

  blend_tests:
    title: The tests whose blend must hold the maximum share of hydrogen
    list: |
      test
      type1
      consumption

  same_maximum_hydrogen:
    title: Same maximum hydrogen share as the parent
    check: family/max_hydrogen
    when: is_gas_member and is_flex_h2ng
    outcomes:
      - {pass: all(vehicle.max_hydrogen == parent.vehicle.max_hydrogen for parent in family.parents), say: "Both have: {vehicle.max_hydrogen}."}
      - otherwise: review
        say: The member has {vehicle.max_hydrogen}; the parent has {each(parent.vehicle.max_hydrogen for parent in family.parents)}.
        reading: The text does not say whether a member may have another maximum hydrogen share than its parent.
    cite: Annex I, points 1.1.2.1 and 1.1.4
    source: read
