# Gas families: the parent's fuels, the ratio r, a member's correction, and membership.
act: 692/2008
section: family
words: {manufacturer: manufacturer}
rules:
  parent: {title: A parent vehicle, variable: family.parents, quiet: yes}

  is_member:
    title: The vehicle is a member of a gas family
    formula: given(family) and (family.role == "member")

  gas_pair:
    title: The two extreme reference fuels
    table: |
      kind_of_fuel || first | second
      lpg          || LPG-A | LPG-B
      ng           || G20   | G25
      otherwise    || -     | -
    cells: word
    quiet: yes

  is_gas: {title: The test fuel is one of a pair of gases, formula: gas_pair.first != none}

  gas_test_fuels:
    title: Every reference gas of the vehicle
    formula: >
      each(fuel for vehicle_fuel in required_fuels(row="type1_gaseous")
      for fuel in reference_fuels(test="type1") if is_gas)

  type1_fuels_due:
    title: The reference fuels on which the type 1 test is due
    table: |
      vehicle_fuel      | is_member | is_flex_h2ng || fuels               | cite                   | source
      lpg, ng, h2ng     | no        | any          || reference_fuels (a) | Annex I, point 1.1.2.2 | parallel
      lpg, ng, h2ng     | yes       | no           || chosen_fuels        | Annex I, point 1.1.3   | parallel
      otherwise                                    || chosen_fuels        |                        |
    notes:
      a: {reading: A gas vehicle that names no family stands alone and is tested like a parent.}

  mean_measured:
    title: Mean measured result
    formula: mean(usable_mass_from_bags if has_bag_reading else emission for run in runs(test="type1")) if given(runs(test="type1")) else entry(tests, test="type1", fuel=fuel)[pollutant]

  bases_of_pair:
    title: Whether the runs on a pair of gases are measured or certified
    formula: joined(run.basis for run in joined(runs(test="type1", fuel=gas_pair.first), runs(test="type1", fuel=gas_pair.second)))

  ratio_name:
    title: The ratio for a pair of gases
    table: |
      kind_of_fuel | is_flex_h2ng || name [word] | cite
      otherwise                   || r           | Annex I, point 1.1.2.4
    quiet: yes
    source: parallel

  ratio:
    title: Ratio r of the results on the two gases
    formula: >
      review("Measured and certified values are mixed, so they give no ratio.") if count(bases_of_pair) > 1
      else mean_measured(fuel=gas_pair.second) / mean_measured(fuel=gas_pair.first)
    reading: The ratio comes from the parent's results, averaged for each fuel first. At a ratio of 1 nothing is corrected.

  is_corrected:
    title: The member's results on this fuel are corrected
    formula: is_member and is_gas and not run_on_every_gas

  run_on_every_gas:
    title: A member run on every reference gas takes no correction
    table: |
      all_run || uncorrected | cite                    | source
      yes     || yes         | Annex I, point 1.1.3(d) | parallel
      no      || no          |                         |
    where: {all_run: all(given(runs(test="type1")) for fuel in gas_test_fuels)}

  correction_by_parent:
    title: Correction for r, never below 1
    table: |
      is_flex_h2ng | fuel       | parent.ratio || factor           | cite
      no           | LPG-A, G20 | above 1      || parent.ratio     | Annex I, point 1.1.3(b)
      no           | LPG-A, G20 | at most 1    || 1                | Annex I, point 1.1.3(b)
      no           | LPG-B, G25 | below 1      || 1 / parent.ratio | Annex I, point 1.1.3(c)
      no           | LPG-B, G25 | at least 1   || 1                | Annex I, point 1.1.3(c)
      otherwise                                || review("No correction is laid down for this fuel.") | Annex I, point 1.1.3
    source: parallel

  least_favourable_correction:
    title: The less favourable of the parents' corrections
    formula: max(correction_by_parent for parent in family.parents)
    reading: With two parents, each pollutant takes the less favourable correction.

  correction:
    title: The correction, which never lowers a result
    formula: >
      known_or_above(least_favourable_correction if count(family.parents) > 1
      else max(correction_by_parent for parent in family.parents), 1)
    quiet: yes
    cite: Annex I, point 1.1.3(e)
    source: parallel

  first_gases:
    title: The first gas of each pair
    formula: each(fuel for fuel in gas_test_fuels if fuel == gas_pair.first)

  own_ratio:
    title: Ratio of the results on the two gases
    figure: ratio/{ratio_name}/{pollutant}
    for_each: {fuel: none if is_member else first_gases, pollutant: pollutants}
    when: is_limited
    value: ratio
    cite: Annex I, point 1.1.2
    source: parallel

  parent_ratio:
    title: The parent's ratio
    figure: ratio/{ratio_name}/{pollutant}{parent}
    for_each: {fuel: first_gases if is_member else none, pollutant: pollutants, parent: family.parents}
    when: is_limited
    value: parent.ratio
    cite: Annex I, point 1.1.2
    source: parallel

  gas_fuels_run: {title: The gases on which type 1 was run, formula: each(fuel for fuel in fuels_run(test="type1") if is_gas)}

  petrol_time:
    title: Time on petrol in gas mode
    check: condition/type1/{fuel}/petrol_time
    with: {test: type1}
    for_each: {fuel: gas_fuels_run}
    where: {timed: each(run for run in runs if "petrol" in vehicle.fuels or given(run.petrol_time))}
    when: count(timed) > 0
    value: each(run.petrol_time for run in timed)
    at_most: 60 s
    reading: The time allowed on petrol is applied to every type 1 run in gas mode, a parent's included.
    cite: Annex I, point 1.1.3(g)
    source: parallel

  fuel_switch:
    title: Switch between gases
    check: condition/type1/{fuel}/fuel_switch_used
    with: {test: type1}
    for_each: {fuel: gas_fuels_run}
    where:
      asked: each(run for run in runs if given(run.fuel_switch_used) or kind_of_fuel == "ng" and not is_member)
      used: any(run.fuel_switch_used for run in asked)
    when: kind_of_fuel != "lpg" and count(asked) > 0
    outcomes:
      - {fail: used and not is_member, say: A switch between the gases must not be used during the approval.}
      - {review: used and is_member, say: "A switch between the gases was used. The text forbids that for the parent, and is silent on a member."}
      - {otherwise: pass, say: No switch was used.}
    cite: Annex I, point 1.1.2.2
    source: parallel

  family_fits:
    title: Role in the family
    check: family/role
    when: given(family) and (count(gas_test_fuels) == 0 or given(family.parents) and not is_member)
    outcomes:
      - {review: count(gas_test_fuels) == 0, say: "A gas family is named, but the vehicle is not tested on LPG or natural gas."}
      - {otherwise: review, say: "Parents are named, but the role is parent, so they were not used."}
    decidable: no
    cite: Annex I, point 1.1.1.1
    source: parallel
