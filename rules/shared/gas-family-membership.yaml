# What a member must share with its parent. The criteria were read in a parallel text; their letters were not.
act: 692/2008
section: family
rules:
  is_gas_member: {title: The vehicle is a member and runs on gas, formula: is_member and count(gas_test_fuels) > 0}

  same_manufacturer:
    title: Same manufacturer as the parent
    check: family/manufacturer
    when: is_gas_member
    outcomes:
      - {pass: "all(same(vehicle.manufacturer, parent.vehicle.manufacturer) for parent in family.parents)", say: "Both are made by {vehicle.manufacturer}."}
      - {otherwise: fail, say: "The member has {vehicle.manufacturer}; the parent has {each(parent.vehicle.manufacturer for parent in family.parents)}."}
    cite: Annex I, point 1.1.1.3(a)
    source: parallel

  same_limits:
    title: Same emission limits as the parent
    check: family/limits
    when: is_gas_member
    where:
      binding: each(pollutant for pollutant in pollutants if any(is_limited for fuel in gas_test_fuels))
      a_limit_differs: any(type1_limit != parent.type1_limit for parent in family.parents for pollutant in binding)
    titles: {binding: The pollutants that are limited on gas, a_limit_differs: One of a parent's limits is different}
    outcomes:
      - fail: a_limit_differs
        say: The member has the limits of {limit_class} at {stage}, and the parent's are different.
      - review: any(stage != parent.stage for parent in family.parents)
        say: The limits that bind on gas are the same, but the member is at {stage} and a parent at another stage.
      - {otherwise: pass, say: "Both have the limits of {limit_class} at {stage}."}
    cite: Annex I, point 1.1.1.3(b)
    source: parallel

  power_per_cylinder:
    title: Certified power per cylinder
    formula: vehicle.power / vehicle.cylinders

  compared_power:
    title: The power that is compared
    table: |
      vehicle.gas_system.metering || member             | parent                    | cite
      central                     || vehicle.power      | parent.vehicle.power      | Annex I, point 1.1.1.3(c)
      per_cylinder                || power_per_cylinder | parent.power_per_cylinder | Annex I, point 1.1.1.3(d)
    quiet: yes
    source: parallel

  lowest_family_power:
    title: Lowest power in the family
    formula: 0.7 * min(compared_power.parent for parent in family.parents)
    cite: Annex I, point 1.1.1.3
    source: parallel

  highest_family_power:
    title: Highest power in the family
    formula: 1.15 * max(compared_power.parent for parent in family.parents)
    cite: Annex I, point 1.1.1.3
    source: parallel

  power_in_range:
    title: Power within the family's range
    check: family/power
    when: is_gas_member
    value: compared_power.member
    at_least: lowest_family_power
    at_most: highest_family_power
    cite: Annex I, point 1.1.1.3
    source: parallel

  same_catalyst:
    title: Same type of catalyst as the parent
    check: family/catalyst
    when: is_gas_member
    outcomes:
      - {pass: "all(same(vehicle.catalyst, parent.vehicle.catalyst) for parent in family.parents)", say: "Both have: {vehicle.catalyst}."}
      - {otherwise: fail, say: "The member has {vehicle.catalyst}; the parent has {each(parent.vehicle.catalyst for parent in family.parents)}."}
    cite: Annex I, point 1.1.1.3(e)
    source: parallel

  same_gas_system:
    title: Same gas system as the parent
    check: family/gas_system
    when: is_gas_member
    where: {own: vehicle.gas_system, theirs: each(parent.vehicle.gas_system for parent in family.parents)}
    outcomes:
      - {fail: "not all(same(own.maker, parent_system.maker) for parent_system in theirs)", say: "The member has {own.maker}; the parent has {each(other.maker for other in theirs)}."}
      - {fail: "not all(same(own.type, parent_system.type) for parent_system in theirs)", say: "The member has {own.type}; the parent has {each(other.type for other in theirs)}."}
      - {review: any(own.metering != parent_system.metering for parent_system in theirs), say: "The maker and type are the same, but the gas is metered differently."}
      - {otherwise: pass, say: "Both have: {own.maker}, {own.type}."}
    cite: Annex I, point 1.1.1.3(f)
    source: parallel

  same_control_unit:
    title: Same control unit as the parent
    check: family/ecu
    when: is_gas_member
    outcomes:
      - {pass: "all(same(vehicle.gas_system.ecu, parent.vehicle.gas_system.ecu) for parent in family.parents)", say: "Both have: {vehicle.gas_system.ecu}."}
      - {otherwise: fail, say: "The member has {vehicle.gas_system.ecu}; the parent has {each(parent.vehicle.gas_system.ecu for parent in family.parents)}."}
    cite: Annex I, point 1.1.1.3(g)
    source: parallel

  type1_duties:
    title: The findings on a vehicle's own type 1 duties
    formula: >
      joined(each(a_finding for a_finding in test_present if a_finding.test == "type1"), entry_identified,
      type1_result, certified_result, petrol_time, fuel_switch, plug_in_conditions, further_type1_duties)

  further_type1_duties:
    title: Further findings that count among the type 1 duties
    formula: each(a_finding for a_finding in bags_agree if a_finding.test == "type1")

  grounds_of_type1:
    title: The other findings on which a vehicle's type 1 results rest
    formula: joined(on_the_vehicle, on_the_runs, on_the_factors)
    where:
      on_the_vehicle: >
        joined(scope, extended_approval, social_needs, off_road_agrees, fuels_against_tests, fuels_against_equipment, petrol_against_tank,
        fuels_against_information, powertrain_against_signs, cylinder_volume_agrees, shares_add_up, further_grounds,
        each(a_finding for a_finding in other_values_possible if a_finding.line.part not in ["declared", "information"]))
      on_the_runs: >
        joined(part_above_whole, sum_agrees, certified_against_readings, type1_result_not_judged,
        certified_bags_usable, certified_sum_agrees, consumption_run_emissions,
        each(a_finding for a_finding in joined(results_possible, hydrogen_in_pure_fuel) if a_finding.run.test in ["type1", "type5"]),
        each(a_finding for a_finding in joined(bags_cover_cycle, entry_not_due) if a_finding.test in ["type1", "type5"]))
      on_the_factors: >
        joined(ki_possible, ki_agrees, deterioration_agrees, ageing_line_usable, ki_for_sum, regeneration_against_catalyst, durability_method, durability_distance,
        durability_factor, ageing_results, ageing_not_judged, high_ageing_not_judged,
        each(a_finding for a_finding in result_set_agrees if a_finding.run.test == "type5"),
        each(a_finding for a_finding in test_present if a_finding.test == "type5" and not uses_assigned_factors))

  further_grounds: {title: Further findings on which the type 1 results rest, formula: each()}

  parent_grounds:
    title: What the parent's results rest on
    check: parent_grounds
    when: is_gas_member and count(unsettled) > 0
    where:
      unsettled: each(a_finding.id for parent in family.parents for a_finding in parent.grounds_of_type1 if a_finding.status in ["missing", "review"])
    outcomes:
      - {otherwise: missing, say: "The parent's type 1 results rest on findings that are still open in its own dossier: {unsettled}."}
    cite: Annex I, points 1.1.2.2 and 1.1.2.3
    source: parallel

  parents_cover_the_gases:
    title: Each parent is tested on every one of the member's reference gases
    formula: all(fuel in parent.gas_test_fuels for parent in family.parents for fuel in gas_test_fuels)

  parent_complies:
    title: The parent's own type 1 test
    check: family/parent
    when: is_gas_member
    where:
      duties: joined(parent.type1_duties for parent in family.parents)
      grounds: joined(joined(parent.grounds_of_type1, parent.fuel_parameter, parent.fuel_quality) for parent in family.parents)
      failed: each(a_finding.id for a_finding in joined(duties, grounds) if a_finding.status == "fail")
      lacking: each(a_finding.id for a_finding in duties if a_finding.status == "missing")
      open: each(a_finding.id for a_finding in duties if a_finding.status == "review")
    outcomes:
      - {fail: any(parent.is_member for parent in family.parents), say: The vehicle named as parent is itself a member.}
      - fail: not parents_cover_the_gases
        say: "The parent must be tested on every reference gas of the member: {gas_test_fuels}."
      - {fail: count(failed) > 0, say: "The parent fails on: {failed}. Check its dossier for the details."}
      - {missing: count(lacking) > 0, say: "The parent's dossier is incomplete on: {lacking}."}
      - {missing: count(open) > 0, say: "The parent's dossier needs a decision on: {open}."}
      - {review: "any(not same(parent.regulation, regulation) for parent in family.parents)", say: The parent's dossier names another regulation.}
      - {otherwise: pass, say: The parent has every type 1 run that it needs and meets the limits on each.}
    reading: A member cannot pass unless its parent meets its own type 1 duties, judged under the law that applies to the member. A parent that is out of scope, or whose fuel or deterioration factors fail, does not meet them.
    cite: Annex I, points 1.1.2.2 and 1.1.2.3
    source: parallel

  parent_fuels:
    title: The parent's reference gases
    check: parent_fuels
    when: is_gas_member and count(unsettled) > 0
    where:
      gases: joined(analysed_parts for fuel in gas_test_fuels)
      presence: each(a_finding for parent in family.parents for a_finding in parent.analysis_present if a_finding.fuel in gases)
      values: >
        each(a_finding for parent in family.parents for a_finding in joined(parent.fuel_parameter, parent.fuel_quality)
        if a_finding.analysis.fuel in gases)
      unsettled: each(a_finding.id for a_finding in joined(presence, values) if a_finding.status in ["missing", "review"])
    outcomes:
      - {otherwise: missing, say: "The parent's fuel analyses are not settled on: {unsettled}."}
    reading: The ratio r holds only if the parent was run on the reference gases, so a member needs the parent's analyses of them.
    cite: Annex I, point 1.1.2.2; Annex IX
    source: parallel
