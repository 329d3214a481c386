section: consumption
words:
  prescribed_points: the prescribed shifting points
  handbook: the handbook and the shift indicator
  automatic_cycle: the cycle for automatic transmissions
  special_strategy: special shifting strategy
rules:
  gear_shift_due:
    title: How the gears of a hybrid are changed
    table: |
      vehicle.transmission || shift [word]      | cite
      manual               || prescribed_points | Annex 8, paragraph 1.4.1
      special_strategy     || handbook          | Annex 8, paragraph 1.4.2
      automatic            || automatic_cycle   | Annex 8, paragraph 1.4.3
    source: read

  gear_shift:
    title: Gear changes of a hybrid
    check: condition/consumption/{fuel}/gear_shift
    with: {test: consumption}
    for_each: {fuel: fuels_run}
    when: vehicle.powertrain in ["hybrid", "plug_in_hybrid"]
    outcomes:
      - {pass: all(run.gear_shift == gear_shift_due for run in runs), say: "The runs followed {gear_shift_due}."}
      - {otherwise: fail, say: "With this transmission the runs must follow {gear_shift_due}."}
    cite: Annex 8, paragraphs 1.1 and 1.4
    source: read

  exhaust_method_for_engines:
    title: Exhaust method for hydrogen
    check: condition/consumption/H2/exhaust_method
    with: {test: consumption, fuel: H2}
    when: fuel in fuels_due and any(hydrogen_method == "exhaust" for run in runs)
    outcomes:
      - {pass: vehicle.powertrain == "combustion", say: The vehicle has a combustion engine only.}
      - {otherwise: fail, say: Under this regulation the exhaust method is for vehicles with a combustion engine only.}
    cite: Annex 6, paragraph 1.4.3
    source: read
