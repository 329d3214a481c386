# Samples from production or from service: which vehicles count.
#
# For other files to use; variables are in brackets.
#   specimen, lot      variables: one entry of the sample; the fuel of the vehicle that a run of entries shares
#   vehicle_window     [specimen] the distances and ages between which a vehicle is eligible
#   counted            [test, lot] the entries that count, in the order tested
# The pack gives `is_stage_of_regulation` and `longest_run_in`.
include: [shared/purpose.yaml]
section: sample
purposes: [production, in_service]
words:
  invalid_test: the test was not valid
  faulty: its emission controls were damaged
  not_maintained: it was not properly maintained
  misused: it was misused or tampered with
  used_abroad: it was not registered or used in the Union
rules:
  specimen: {title: One entry of the sample, variable: sample}
  other_specimen: {title: Another entry of the sample, variable: sample}
  lot: {title: The fuel that entries of the sample share, variable: anything}

  specimen_fuel:
    title: The fuel of the vehicle that an entry was run on
    table: |
      specimen.fuel                 || kind [word]
      E0, E5, E10, petrol           || petrol
      B0, B5, B7, diesel            || diesel
      E85, E75                      || e85
      LPG-A, LPG-B, lpg, market LPG || lpg
      G20, G25, ng, market NG       || ng
      H2G20, H2G25, market H2NG     || h2ng
      H2, market H2                 || hydrogen
      electricity                   || electricity
    quiet: yes

  family_fuels_sampled: {title: The fuels on which this family can be tested, formula: joined(column_fuels for column in columns)}

  vehicle_window:
    title: When a vehicle is eligible
    table: |
      purpose        | specimen.test || least_distance | most_distance  | least_age | most_age | cite                            | source
      in_service     | any           || 15000 km       | 100000 km      | 6 months  | 5 years  | Annex II, Appendix 1, point 2.2 | parallel
      not in_service | any           || -              | longest_run_in | -         | -        |                                 |
    quiet: yes

  is_within_distance:
    title: The distance covered is within the bounds
    formula: >
      vehicle_window.least_distance <= specimen.odometer <= vehicle_window.most_distance if purpose == "in_service"
      else not given(specimen.odometer) or specimen.odometer <= vehicle_window.most_distance

  is_within_age:
    title: The age is within the bounds
    formula: purpose != "in_service" or vehicle_window.least_age <= specimen.age <= vehicle_window.most_age

  is_valid_specimen:
    title: The vehicle is eligible, and its test valid
    formula: not given(specimen.excluded) and specimen_fuel in family_fuels_sampled and is_within_distance and is_within_age

  is_retest:
    title: The same vehicle has an earlier valid test of this kind on this fuel
    formula: >
      given(specimen.id) and any(is_valid_specimen(specimen=other_specimen) and specimen_fuel(specimen=other_specimen) == specimen_fuel
      for other_specimen in matching(sample, id=specimen.id, test=specimen.test) if position(other_specimen) < position(specimen))

  is_counted: {title: The entry counts, formula: is_valid_specimen and not is_retest, brief: yes}

  may_count:
    title: The entry counts, or may turn out to
    formula: not known(is_counted) or is_counted

  counted:
    title: The entries that count, in the order tested
    formula: >
      each(specimen for specimen in matching(sample, test=test)
      if may_count and (not given(specimen.fuel) or specimen_fuel == lot))
    brief: yes

  possible_specimens: {title: "The entries that count, or may turn out to", formula: each(specimen for specimen in sample if may_count), quiet: yes}
  excluded_specimens: {title: The entries that the dossier leaves out, formula: each(specimen for specimen in sample if given(specimen.excluded)), quiet: yes}

  ineligible_specimens:
    title: The entries whose distance or age is out of bounds
    formula: each(specimen for specimen in sample if not given(specimen.excluded) and is_out_of_window)
    quiet: yes

  retested_specimens:
    title: The entries that repeat a valid test
    formula: each(specimen for specimen in sample if not may_count and known(is_valid_specimen) and is_valid_specimen)
    quiet: yes

  specimen_counts:
    title: Vehicle of the sample
    check: &eligibility eligibility/{either(specimen.test, "unnamed")}/{either(specimen.id, "unnamed")}{specimen}
    for_each: {specimen: possible_specimens}
    needs: each(specimen.id, specimen.test, is_valid_specimen, is_counted)
    outcomes:
      - {pass: purpose == "in_service", say: "It is eligible, at {specimen.odometer} and {specimen.age}."}
      - {otherwise: pass, say: It is eligible.}
    cite: "715/2007: Article 4(2)"
    source: read

  specimen_excluded:
    title: Vehicle that is left out
    check: *eligibility
    for_each: {specimen: excluded_specimens}
    outcomes:
      - {otherwise: review, say: "{specimen} is left out of the count, as the dossier says that {specimen.excluded}. Confirm the reason."}
    cite: "715/2007: Article 4(2)"
    source: read

  is_out_of_window:
    title: The distance or the age is known to be out of bounds
    formula: known(is_within) and not is_within
    where: {is_within: is_within_distance and is_within_age}

  specimen_out_of_service:
    title: Vehicle that is left out
    check: *eligibility
    purposes: [in_service]
    for_each: {specimen: ineligible_specimens}
    needs: each(vehicle_window.least_distance, vehicle_window.most_distance, vehicle_window.least_age, vehicle_window.most_age)
    outcomes:
      - otherwise: not_applicable
        say: >-
          {specimen} is left out of the count, at {specimen.odometer} and {specimen.age}. A vehicle is eligible from
          {vehicle_window.least_distance} to {vehicle_window.most_distance}, and from {vehicle_window.least_age} to {vehicle_window.most_age}.
    cite: "715/2007: Article 4(2)"
    source: read

  specimen_run_in_too_far:
    title: Vehicle that is left out
    check: *eligibility
    purposes: [production]
    for_each: {specimen: ineligible_specimens}
    needs: vehicle_window.most_distance
    outcomes:
      - otherwise: not_applicable
        say: "{specimen} is left out of the count, at {specimen.odometer}. A vehicle may be run in for {vehicle_window.most_distance} at most."
    cite: "715/2007: Article 4(2)"
    source: read

  specimen_retested:
    title: Vehicle that is left out
    check: *eligibility
    for_each: {specimen: retested_specimens}
    outcomes:
      - {otherwise: not_applicable, say: "{specimen} has an earlier test of this kind. Only a vehicle's first valid test counts."}
    cite: "2017/1151: Annex II, Part B, point 5.7"
    source: parallel

  specimen_fuel_fits:
    title: Fuel of a vehicle of the sample
    check: contradiction/sample/{either(specimen.test, "unnamed")}/{either(specimen.id, "unnamed")}/fuel{specimen}
    cross_check: yes
    section: evidence
    for_each: {specimen: sample}
    outcomes:
      - review: specimen_fuel not in family_fuels_sampled
        say: "{specimen.fuel} is not a fuel on which this vehicle is tested, so the entry was not judged. Check the fuel."
    cite: Annex I, Figure I.2.4
    source: parallel

  references_alike:
    title: The references that differ from another only in spelling
    formula: joined(specimen.id for specimen in sample if given(specimen.id) and is_alike)
    where: {is_alike: "any(other_specimen.id != specimen.id and same(other_specimen.id, specimen.id) for other_specimen in sample if given(other_specimen.id))"}
    quiet: yes

  references_differ:
    title: References of the vehicles
    check: contradiction/sample/id
    cross_check: yes
    section: evidence
    outcomes:
      - review: count(references_alike) > 0
        say: "These were counted as different vehicles: {references_alike}. Spell one vehicle's reference in one way, as it counts only once."
    cite: "715/2007: Article 4(2)"
    source: read

  specimen_is_new:
    title: Age of a vehicle from production
    check: contradiction/sample/{either(specimen.test, "unnamed")}/{either(specimen.id, "unnamed")}/age{specimen}
    purposes: [production]
    cross_check: yes
    decidable: yes
    section: evidence
    for_each: {specimen: sample}
    outcomes:
      - review: specimen.age > 0 months
        say: "{specimen} has been registered for {specimen.age}. A vehicle in service takes another plan than one from production. Check the purpose."
    cite: "715/2007: Article 4(2)"
    source: read

  sampled_type:
    title: The approved type
    check: sample/type
    section: vehicle
    outcomes:
      - review: vehicle.category not in ["M1", "M2", "N1", "N2"] or vehicle.reference_mass > 2840 kg
        say: "Category {vehicle.category} with a reference mass of {vehicle.reference_mass} is outside this regulation. Check the regulation."
      - review: has_engine and not is_stage_of_regulation
        say: "On {date}, {stage} is not a stage of this regulation for this vehicle. Check the stage and the regulation."
      - otherwise: pass
        say: The type is one that this regulation covers. Whether it is still open to new approvals does not matter here.
    decidable: no
    cite: "715/2007: Article 2"
    source: read

  approval_date_possible:
    title: Date of the approval against the sample
    check: contradiction/approved
    cross_check: yes
    section: evidence
    outcomes:
      - {review: approved > date, say: "The type was approved on {approved}, which is after this check on {date}."}
      - review: any(specimen.age > months_between(approved, date) + 1 months for specimen in sample)
        say: "A vehicle of the sample is older than the approval of {approved}. Check the date, and the ages."
    cite: "715/2007: Article 4(2)"
    source: read

change:
  purposes_held:
    set_rows: |
      held_purpose
      production
      in_service
