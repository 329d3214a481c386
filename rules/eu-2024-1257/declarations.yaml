# What the manufacturer declares and demonstrates, and the passport. Only that each is there can be checked.
section: declarations
words:
  obm: on-board monitoring
  crankcase: crankcase emissions
  durability: durability of emission control
  reagent: reagent system
  regeneration: regeneration
  battery: battery durability
  anti_tampering: tampering and cybersecurity
  geofencing: geofencing
inputs:
  declarations:
    label: Signed declarations
    hint: For each, the day on which it was signed.
    cite: Article 7(2); Annex V, Table 1
    fields:
      rde: {label: Declaration on real driving emissions, type: date}
      atct: {label: Declaration on the correction for 14 °C, type: date}
      crankcase: {label: Declaration on crankcase emissions, type: date}
      durability: {label: Declaration on the durability of emission control, type: date}
      regeneration: {label: Declaration on regeneration, type: date}
      reagent: {label: Declaration on the reagent system, type: date}
      obd: {label: Declaration on OBD, type: date}
      obm: {label: Declaration on monitoring and the passport, type: date}
      battery: {label: Declaration on battery durability, type: date}
      anti_tampering: {label: Declaration on tampering and cybersecurity, type: date}
      geofencing: {label: Declaration on geofencing, type: date}
      pollutant_tests: {label: Declaration in place of pollutant tests, type: date, hint: Only of a small-volume manufacturer., cite: Article 8(1)}
  documentation:
    label: Documentation
    hint: For each, the day on which it was submitted.
    fields:
      anti_tampering: {label: Documentation on tampering and cybersecurity, type: date, cite: "Annex V, Table 1"}
      manipulation: {label: Documentation on the absence of manipulation, type: date, cite: "2025/1706: Article 14(2)"}
  monitoring:
    label: On-board monitoring
    cite: "2025/1707: Article 12"
    fields:
      family: {label: OBM family identifier, type: text}
      demonstrated: {label: Day of the OBM demonstration, type: date}
      character: {label: Sub-character of the OBM declaration, type: text, hint: Such as OA.}
  passport:
    label: Environmental vehicle passport
    cite: "2025/1707: Article 17"
    fields:
      issued: {label: A passport is issued for each vehicle, type: yes/no}
      accessible_for: {label: Time for which the passport is accessible, unit: years, usual: 1 to 99}
  geofencing_demonstrated: {label: Day of the geofencing demonstration, type: date, cite: Article 5(1)}
  vehicle.geofencing: {label: Geofencing (Euro 7G), type: yes/no, default: "no", cite: Article 5(1)}
  vehicle.reagent: {label: The exhaust system uses a reagent, type: yes/no, cite: "2025/1706: Annex XVI"}

rules:
  matter: {title: What a declaration is about, variable: declarable}

  declarable:
    title: What the manufacturer may have to declare
    list: |
      matter
      rde
      atct
      crankcase
      durability
      regeneration
      reagent
      obd
      obm
      battery
      anti_tampering
      geofencing

  uses_reagent:
    title: The vehicle uses a reagent
    formula: >
      has_engine and (given(vehicle.catalyst) and mentions(vehicle.catalyst, "SCR", "AdBlue", "urea", "selective")
      or vehicle.reagent)

  has_geofencing:
    title: The manufacturer chose geofencing
    formula: vehicle.geofencing or given(declarations.geofencing) or given(geofencing_demonstrated)

  declaration_due:
    title: The declaration is due
    table: |
      matter                   || due                                          | cite
      rde                      || count(required_fuels(row="rde_gaseous")) > 0 | Annex V, Table 1
      atct, durability, obd    || has_engine                                   | Annex V, Table 1
      crankcase                || count(required_fuels(row="type3")) > 0       | Annex V, Table 1; 2025/1706: Annex I, Figure I.2.3
      regeneration             || has_engine                                   | Article 7(2)
      reagent                  || uses_reagent                                 | Annex V, Table 1
      obm                      || yes                                          | 2025/1707: Article 12(1)
      battery                  || has_traction_battery and not is_temporary    | Annex V, Table 1
      anti_tampering           || yes                                          | Annex V, Table 1
      geofencing               || has_geofencing                               | Annex V, Table 1
    quiet: yes
    source: read

  declaration_given:
    title: Declaration
    check: declaration/{matter}
    for_each: {matter: declarable}
    when: is_light_duty and declaration_due
    needs: declarations[matter]
    cite: Article 7(2); Annex V, Table 1
    source: read

  documentation_given:
    title: Documentation
    check: documentation
    when: is_light_duty
    needs: each(documentation.anti_tampering, documentation.manipulation)
    cite: "Annex V, Table 1; 2025/1706: Article 14(2)"
    source: read

  declared_in_place_of_tests:
    title: Declaration in place of pollutant tests
    check: declaration/pollutant_tests
    when: given(declarations.pollutant_tests)
    outcomes:
      - {pass: is_small_volume, say: "It stands for the type 4, type 6, road and brake tests. The type 1 test is still needed for CO2."}
      - {otherwise: not_applicable, say: Only a small-volume manufacturer may declare in place of a test.}
    cite: Article 8(1)
    source: read

  monitoring_character:
    title: Sub-character of the OBM declaration
    table: |
      is_small_volume | is_7ext || character [word]
      no              | no      || OA
      no              | yes     || OB
      yes             | no      || PA
      yes             | yes     || PB
    cite: "2025/1706: Annex I, Appendix 6, Table 3"
    source: read

  monitoring_declared:
    title: Sub-character of the OBM declaration
    check: monitoring/character
    when: is_light_duty
    outcomes:
      - {pass: "same(monitoring.character, monitoring_character)", say: "The declaration carries {monitoring_character}."}
      - {otherwise: fail, say: "The declaration should carry {monitoring_character}, not {monitoring.character}."}
    cite: "2025/1706: Annex I, Appendix 6, point 3"
    source: read

  monitoring_shown:
    title: On-board monitoring
    check: monitoring/demonstration
    when: is_light_duty and not is_small_volume
    needs: each(monitoring.family, monitoring.demonstrated)
    reading: >-
      That the system detects 2.5 times the limits of NOx and PM is part of what the manufacturer declares. The rules
      check only that the declaration and the demonstration are there.
    cite: "Article 6(6); Article 8(1); 2025/1707: Article 12(2)"
    source: read

  passport_issued:
    title: Environmental vehicle passport
    check: passport/issued
    when: is_light_duty
    outcomes:
      - {pass: passport.issued, say: A passport is issued for each vehicle.}
      - {otherwise: fail, say: Each vehicle needs a passport.}
    cite: "Article 7(4); 2025/1707: Article 17(1)"
    source: read

  passport_accessible:
    title: Time for which the passport is accessible
    check: passport/accessible_for
    when: is_light_duty
    value: passport.accessible_for
    at_least: 20 years
    cite: "2025/1707: Article 17(4)"
    source: read

  geofencing_shown:
    title: Geofencing (Euro 7G)
    check: geofencing
    when: has_geofencing
    outcomes:
      - {fail: vehicle.powertrain not in hybrids, say: Only a hybrid with a combustion engine can be Euro 7G.}
      - otherwise: review
        say: >-
          Confirm that the demonstration of {geofencing_demonstrated} showed the warning of a nearly empty battery, and
          that within the zone the vehicle stops if it is not charged within 5 km of the first warning.
    where: {hybrids: 'each("hybrid", "plug_in_hybrid")'}
    needs: geofencing_demonstrated
    cite: Article 3(59); Article 5(1)
    source: read
