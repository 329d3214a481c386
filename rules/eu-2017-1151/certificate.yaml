# One vehicle's certificate of conformity: its scope, its character and its pollutants.
# `date` is the day of manufacture, or the day of registration that the check is asked for.
section: vehicle
purposes: [certificate]
rules:
  certificate_not_shown:
    title: What a certificate cannot show
    check: certificate/not_shown
    section: certificate
    outcomes:
      - otherwise: not_applicable
        say: >-
          A certificate gives final results only. It does not show the runs and factors behind them, the trips on the
          road, the other tests, on-board diagnostics or durability, nor that its figures are those of the approval
          and of this vehicle. Its signature is not verified.
    cite: Annex XVIII
    source: unverified

  certificate_scope:
    title: Scope
    check: scope
    value: higher_of(vehicle.reference_mass, vehicle.mass_in_running_order - 75 kg + 100 kg)
    limit: 2840 kg
    outcomes:
      - fail: vehicle.category not in ["M1", "M2", "N1", "N2"]
        say: The regulation does not cover category {vehicle.category}.
      - review: value > limit
        say: "The reference mass of {value} is above the {limit} that the regulation covers. The vehicle is outside it, unless an exemption applies, as for a special purpose."
      - {otherwise: pass, say: "Category {vehicle.category} with a reference mass of {value} is in scope (up to {limit})."}
    reading: >-
      The reference mass is the certificate's mass in running order plus 25 kg. A certificate does not show whether
      its approval was extended, so the higher bound applies.
    cite: "715/2007: Articles 2 and 3(3)"
    source: read

  stated_characters:
    title: The characters that the certificate states
    formula: joined(certificate[listed_word] for listed_word in ["level_character", "act_character"] if given(certificate[listed_word]))

  is_early_character:
    title: A Euro 6e character before the rules have it
    formula: characters.character == none and date >= 2023-03-01 and stage in ["Euro 6e", "Euro 6e-bis", "Euro 6e-bis-FCM"]
    cite: "2023/443: Article 2"
    source: read

  certificate_character:
    title: Character against the stage and the vehicle
    check: certificate/character
    when: not known(characters.character) or characters.character != none    # else `stage` says so
    where:
      stated: either(certificate.level_character, certificate.act_character)
      is_californian: same(stated, "AZ")
      is_other: not is_californian and not same(stated, characters.character)
      is_other_class: has_engine and certificate.completion != "complete" and has_form(stated, "[A-D][A-R]")
    outcomes:
      - fail: any(not same(listed_word, stated) for listed_word in stated_characters)
        say: "The emission level carries {certificate.level_character}, but the act carries {certificate.act_character}."
      - fail: has_engine and has_form(stated, "A[XY]")
        say: "{stated} is for a vehicle without an engine."
      - fail: is_other and not is_other_class
        say: "The certificate carries {stated}, but Appendix 6 gives this vehicle {characters.character}."
      - review: is_other
        say: "The certificate carries {stated}, but this mass gives {characters.character}. Confirm the class of the base vehicle."
      - review: is_californian
        say: AZ stands for a Californian certificate in place of the tests. Confirm it in the approval.
      - {otherwise: pass, say: "The certificate carries {stated}, which fits the vehicle."}
    cite: Annex I, Appendix 6, Table 1
    source: read

  certificate_level_named:
    title: Name of the emission level against its character
    check: contradiction/emission_level
    section: evidence
    cross_check: yes
    outcomes:
      - review: not mentions(stage, certificate.level_name)
        say: "The emission level is called {certificate.level_name}, but the character stands for {stage}."
    cite: Annex I, Appendix 6, Table 1
    source: read

  base_acts:
    title: The acts that a certificate may name before the amending act
    formula: each("715/2007", "2017/1151")
    quiet: yes
    reading: In the approval number, the base act is Regulation 715/2007. A certificate that names the implementing act in its place is accepted.
    cite: Annex I, Appendix 6, point 1
    source: read

  certificate_act:
    title: Amending act against the character
    check: contradiction/certificate/act
    section: evidence
    cross_check: yes
    decidable: yes
    when: given(certificate.acts)
    where:
      before_another_act: '"[^0-9].*[0-9]/[0-9].*"'
      names_two_acts: has_form(certificate.acts, ".*[0-9]/[0-9]+", before_another_act)
      base_fits: any(has_form(certificate.acts, "(.*[^0-9])?", listed_word, before_another_act) for listed_word in base_acts)
    outcomes:
      - review: names_two_acts and not base_fits
        say: "{certificate.acts} names a base act that is none of these: {base_acts}. Confirm it in the approval."
      - review: not acts_fit(named_acts=certificate.acts)
        say: "{certificate.acts} names no amending act that goes with its character and with the date. Confirm it in the approval."
    cite: Annex I, Appendix 6, point 1 and Table 1
    source: read

  certificate_test_mass:
    title: Test mass against the other masses
    check: contradiction/certificate/test_mass
    section: evidence
    cross_check: yes
    decidable: yes
    when: given(certificate.test_mass)
    where:
      running: either(vehicle.mass_in_running_order, vehicle.reference_mass - 25 kg)
      unladen: higher_of(running, either(certificate.actual_mass, running))
    outcomes:
      - review: certificate.test_mass < unladen + 25 kg
        say: "The test mass of {certificate.test_mass} is less than the vehicle's own {unladen} plus 25 kg. Confirm the masses or, for a completed vehicle, that it is the test mass of the base vehicle."
      - review: certificate.test_mass > certificate.maximum_mass
        say: "The test mass of {certificate.test_mass} is above the maximum laden mass of {certificate.maximum_mass}. Confirm the masses."
    reading: The test mass holds only a share of the load. A certificate does not give all that this share depends on, so only the bounds are checked.
    cite: "2017/1151: Annex XXI, points 3.2.24 to 3.2.26"
    source: read

  euro_7_for_new_vehicles:
    title: First day on which a new vehicle needs Euro 7
    table: |
      vehicle.category || day        | of_small_volume
      M1, N1           || 2027-11-29 | 2030-07-01
      not M1, N1       || 2029-05-29 | 2030-07-01
    cite: "2024/1257: Articles 20 and 21"
    source: read

  certificate_registrable:
    title: Last day of registration
    check: stage
    where: {character: characters.character, last_day: characters.last_registration}
    outcomes:
      - fail: character == none and not is_early_character
        say: "On {date}, Appendix 6 has no character for {stage} in this class: {vehicle_class}."
      - fail: last_day != none and date > last_day
        say: "Vehicles with character {character} could be registered only until {last_day}, and this one is judged on {date}. An end-of-series exemption is not shown by a certificate."
      - fail: date >= euro_7_for_new_vehicles.of_small_volume
        say: "Since {euro_7_for_new_vehicles.of_small_volume}, every new vehicle needs Euro 7."
      - review: date >= euro_7_for_new_vehicles.day
        say: "Since {euro_7_for_new_vehicles.day}, a new vehicle needs Euro 7 unless its manufacturer is a small-volume one. A certificate does not show that."
      - review: is_early_character
        say: "{stage} could be asked for from 1 March 2023. Check the dossier under the law as of 1 September 2023."
      - pass: last_day != none
        say: "Character {character} can be registered on {date}, and until {last_day}. For a later day of registration, check as of that day."
      - otherwise: pass
        say: "Character {character} can be registered on {date}. For a later day of registration, check as of that day."
    cite: Annex I, Appendix 6, Table 1
    source: read

  is_certified_entry:
    title: The entry holds a certificate's final values
    formula: >
      given(run.test) and given(run.fuel) and run.test == "type1" and run.basis == "final" and run.vehicle == "H"
      and either(run.condition, "sustaining") != "depleting"

  certificate_entries: {title: The entries of the certificate, formula: each(run for run in tests if is_certified_entry)}
  certificate_fuels: {title: The fuels of the certificate's entries, formula: joined(run.fuel for run in certificate_entries)}
  fuel_entries: {title: The certificate's entries for one fuel, formula: each(run for run in certificate_entries if run.fuel == fuel)}

  certificate_other_entries:
    title: Entries that a certificate does not have
    check: certificate/other_entries
    section: evidence
    cross_check: yes
    outcomes:
      - review: count(certificate_entries) < count(each(run for run in tests))
        say: A certificate has only final type 1 values of vehicle H, each with its fuel. The other entries were not judged.
    cite: Annex XVIII
    source: unverified

  certificate_has_results:
    title: Results for each fuel
    check: certificate/{vehicle_fuel}/results
    section: tests
    with: {test: type1}
    for_each: {vehicle_fuel: 'joined(required_fuels(row="consumption"), "electricity" if is_plug_in else none)'}
    where:
      is_there: >
        any(fuel in certificate_fuels for fuel in reference_fuels)
        or vehicle_fuel == "electricity" and any(given(run.electric_energy) for run in certificate_entries)
      may_be_reserve: vehicle_fuel == "petrol" and count(consumable_fuels) > 1 and either(certificate.fuel_type, "bi_fuel") == "mono_fuel"
    outcomes:
      - {missing: not is_there and not may_be_reserve, say: "The certificate gives no results on {vehicle_fuel}."}
      - {review: not is_there, say: The vehicle is called mono-fuel and has no results on petrol. Confirm that its petrol tank is only a reserve.}
      - {otherwise: pass, say: "The certificate gives results on {vehicle_fuel}."}
    cite: Article 2(10); Annex I, Figure I.2.4
    source: read

  certificate_plan:
    title: Results for each fuel
    plan: tests
    section: tests
    with: {test: type1}
    for_each: {vehicle_fuel: 'required_fuels(row="consumption")', fuel: "first(reference_fuels, 1)"}
    entry: {test: test, fuel: fuel, basis: '"final"'}
    across: {pollutant: limited_pollutants}
    limit: type1_limit
    cite: Annex I, Figure I.2.4
    source: read

  certificate_fuelling:
    title: Kind of fuelling against the fuels
    check: contradiction/fuel_type
    section: evidence
    cross_check: yes
    outcomes:
      - review: certificate.fuel_type != "mono_fuel" and count(consumable_fuels) < 2
        say: "The vehicle is called {certificate.fuel_type}, but the certificate names only: {vehicle.fuels}."
      - review: any(is_foreign_fuel for fuel_name in certificate_fuels)
        say: "There are results on {certificate_fuels}, but the vehicle's fuels are {vehicle.fuels}."
    cite: Annex XVIII
    source: unverified

  is_stated: {title: The certificate states this pollutant, formula: "any(given(run[pollutant]) for run in fuel_entries)"}

  is_due_on_certificate:
    title: The certificate must state this pollutant
    formula: known(is_limited) and is_limited if pollutant in ["pm", "pn"] else is_limited

  certificate_result:
    title: Type 1 result
    check: limit/type1/{fuel}/H/{pollutant}
    section: type1
    for_each: {fuel: certificate_fuels if has_engine else none, pollutant: pollutants}
    when: (is_stated or is_due_on_certificate) and type1_limit != none
    value: each(final_value for run in fuel_entries)
    limit: type1_limit
    bar: yes
    decidable: no
    outcomes:
      - {fail: any(one_result > limit for one_result in value), say: "The certified value ({value}) is above the limit of {limit}."}
      - missing: 'pollutant == "pn" and any(0 #/km < run.pn < 10000 #/km for run in fuel_entries)'
        say: "{value} lacks its power of ten."
      - {otherwise: pass, say: "The certified value ({value}) is within the limit of {limit}."}
    reading: >-
      Certified final values take no factor and no count of runs. A certificate does not say whether the injection is
      direct, so every particle figure that it states is judged.
    cite: Annex XXI, Sub-Annex 6, point 1.2.3 and Table A6/2
    source: read

  certificate_particles:
    title: Particle figures that are not stated
    check: certificate/{fuel}/particles
    section: type1
    for_each: {fuel: certificate_fuels if has_engine else none}
    where:
      unstated: each(pollutant for pollutant in ["pm", "pn"] if not is_stated and not known(is_limited))
      declares_pn: any(given(run.certified.rde[trip_part].pn) for run in fuel_entries for trip_part in judged_parts)
    when: count(unstated) > 0
    outcomes:
      - review: count(unstated) == 1 or declares_pn
        say: "The certificate lacks {unstated}, but its other particle figures point to direct injection. Confirm the injection."
      - {otherwise: not_applicable, say: "No particle figure is stated. They are due only with direct injection, which a certificate does not show."}
    cite: "715/2007: Annex I, Table 2"
    source: read

  certified_maximum:
    title: Declared maximum
    formula: higher_of(either(run.certified.rde[trip_part][pollutant], of_vehicle), of_vehicle)
    where: {of_vehicle: "declared_rde[trip_part][pollutant]"}
    quiet: yes

  earlier_road_limit:
    title: Limit on the road of a Euro 6d approval from before 2019
    formula: 1.5 * type1_limit if rde_factors == "final" else none
    cite: Annex IIIA, point 2.1.1
    source: parallel

  certificate_maximum:
    title: Declared maximum RDE value
    check: certificate/{fuel}/rde/{trip_part}/{pollutant}{run}
    section: rde
    for_each: {fuel: certificate_fuels, run: fuel_entries, trip_part: judged_parts, pollutant: 'each("nox", "pn")'}
    when: given(run.certified.rde[trip_part][pollutant]) or given(declared_rde[trip_part][pollutant])
    value: certified_maximum
    limit: road_limit if has_engine else none
    where:
      may_be_earlier: has_engine and earlier_road_limit != none and stage == "Euro 6d" and value <= earlier_road_limit
    outcomes:
      - {fail: limit != none and value > limit and not may_be_earlier, say: "{value} is above the limit of {limit}."}
      - review: limit != none and value > limit
        say: "{value} is above the limit of {limit}, but within the {earlier_road_limit} of an approval from before 2019. Confirm its date."
      - {review: limit == none, say: "{value} is declared, but an approval of this kind has no declared maximum."}
      - {otherwise: pass, say: "{value} is within the limit of {limit}."}
    cite: Annex IIIA
    source: read

  certificate_maxima_paired:
    title: Declared maximum RDE value
    check: certificate/{fuel}/rde/{pollutant}{run}
    section: rde
    cross_check: yes
    decidable: yes
    for_each: {fuel: certificate_fuels, run: fuel_entries, pollutant: 'each("nox", "pn")'}
    outcomes:
      - review: given(run.certified.rde.urban[pollutant]) != given(run.certified.rde.total[pollutant])
        say: A maximum is declared for only one of the urban part and the whole trip. Confirm the other in the approval.
    cite: Annex IIIA
    source: read

  maxima_are_due:
    title: The certificate should declare maxima on the road
    table: |
      rde_factors | rde_text || due                        | cite
      final       | any      || not is_free_of_road_limits | Annex IIIA, point 3.1.3.2.1
      temporary   | rde3     || not is_free_of_road_limits | Annex IIIA
      otherwise              || no                         | Annex IIIA
    quiet: yes
    reading: >-
      Regulation (EU) 2017/1154 makes the maxima an obligation (recital 25), but entry 48.2 asks for them only where
      applicable, so a person decides. From 2019 an approval under the temporary factors has none. From Euro 6e they are optional.
    source: parallel

  certificate_maximum_due:
    title: Declared maximum RDE value
    check: certificate/declared_maximum/{pollutant}
    section: rde
    cross_check: yes
    decidable: yes
    for_each: {pollutant: 'each("nox", "pn")'}
    when: has_engine and maxima_are_due
    where:
      is_bound: any(is_stated or is_due_on_certificate for fuel in certificate_fuels)
      is_declared: >
        any(given(either(run.certified.rde[trip_part][pollutant], declared_rde[trip_part][pollutant]))
        for run in certificate_entries for trip_part in judged_parts)
    outcomes:
      - review: is_bound and not is_declared
        say: "At {stage} a certificate declares a maximum for {pollutant} on the road, but this one has none. Confirm in the approval that none is due, as for an ultra-small-volume manufacturer."
    cite: Annex IIIA
    source: parallel

  certificate_without_maxima:
    title: Declared maximum RDE value
    check: certificate/{fuel}/rde{run}
    section: rde
    for_each: {fuel: certificate_fuels, run: fuel_entries}
    when: has_engine and not given(run.certified.rde) and not given(declared_rde)
    outcomes:
      - otherwise: not_applicable
        say: The certificate declares no maximum on the road, so none was judged.
    cite: Annex IIIA
    source: read

change:
  purposes_held:
    set_rows: |
      held_purpose
      certificate
  parts_by_purpose:
    set_rows: |
      part_of_dossier | is_given        | judged_for [words]
      declared        | given(declared) | approval
  part_above_whole: &also {purposes: [approval, certificate]}
  certified_against_readings: *also
