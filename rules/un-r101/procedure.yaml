# Duties that no figure in a dossier shows, and the choice of the reference gas.
section: consumption
inputs:
  information.net_power_gas:
    label: Reference gas chosen for the net power
    choices: [LPG-A, LPG-B, G20, G25]
    hint: For a vehicle on LPG or natural gas, under UN Regulation No 85.
    cite: "R101: paragraph 5.2.4"

rules:
  sound_design:
    title: Design and assembly
    check: design
    section: vehicle
    outcomes:
      - otherwise: review
        say: Confirm that the parts that bear on CO2, fuel or electric energy are designed, built and assembled to keep the vehicle compliant in normal use, vibration included.
    cite: paragraph 5.1.1
    source: read

  procedure_due:
    title: What the tests take from Annex 4a of UN Regulation No 83
    table: |
      vehicle.powertrain     || part [text]                                 | cite
      combustion             || the type 1 procedure and its conditions     | Annex 6, paragraphs 1.1 and 1.3
      fuel_cell              || the conditions of the type 1 test           | Annex 6, paragraph 1.3
      hybrid, plug_in_hybrid || the analysis of the exhaust gases           | Annex 8, paragraphs 3.2.3.4, 3.3.2.4, 4.2.4.4 and 4.3.2.4
      electric               || -                                           |
    source: read

  test_procedure:
    title: Test procedure
    check: condition/consumption/procedure
    when: count(burnt_fuels_run) > 0 and procedure_due != none
    outcomes:
      - {otherwise: review, say: "These rules do not hold Annex 4a of UN Regulation No 83. Confirm that the runs followed it in this: {procedure_due}."}
    cite: "R83: Annex 4a"
    source: read

  range_dynamometer:
    title: Dynamometer for the electric range
    check: condition/consumption/dynamometer
    when: is_plug_in and count(electric_fuels_run) > 0
    outcomes:
      - {otherwise: review, say: "Confirm that the range was measured on a dynamometer set by Appendices 1, 6 and 7 of Annex 4a to UN Regulation No 83."}
    cite: Annex 9, paragraph 4.2.2.1.1
    source: read

  choice_of_gas:
    title: Choice of the reference gas
    check: condition/consumption/{fuel}/choice_of_gas
    with: {test: consumption}
    for_each: {fuel: fuels_run}
    when: kind_of_fuel in ["lpg", "ng"]
    where: {chosen: information.net_power_gas}
    outcomes:
      - {review: not given(chosen), say: "Confirm that {fuel} is the gas that the manufacturer chose for measuring the net power, or name that gas under information.net_power_gas."}
      - {review: given(chosen) and chosen != fuel, say: "The net power was measured on {chosen}, but consumption on {fuel}. Decide whether these runs may count."}
      - {otherwise: pass, say: "{fuel} is the gas chosen for measuring the net power."}
    reading: >-
      The 2008 proposal ties the reference gas to the one used for the net power. The later amendment rewords the
      paragraph without that sentence, so another gas is left to review.
    cite: paragraph 5.2.4
    source: read
