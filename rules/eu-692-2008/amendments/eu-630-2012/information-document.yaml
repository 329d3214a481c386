# Appendix 3: the items on fuels, hydrogen, H2NG and electric power trains.
section: information
words:
  3.2.18.1: 3.2.18.1 approval under Regulation 79/2009
  3.2.18.2.1: 3.2.18.2.1 make of the hydrogen control unit
  3.2.18.2.2: 3.2.18.2.2 type of the hydrogen control unit
  3.2.18.2.3: 3.2.18.2.3 adjustments
  3.2.18.3.1: 3.2.18.3.1 catalyst at change-over
  3.2.18.3.2: 3.2.18.3.2 lay-out
  3.2.18.3.3: 3.2.18.3.3 symbol
  3.2.19.2: 3.2.19.2 approval under UN Regulation No 110
  3.2.19.3.1: 3.2.19.3.1 make of the H2NG control unit
  3.2.19.3.2: 3.2.19.3.2 type of the H2NG control unit
  3.2.19.3.3: 3.2.19.3.3 adjustments
  3.2.19.4.1: 3.2.19.4.1 catalyst at change-over
  3.2.19.4.2: 3.2.19.4.2 lay-out
  3.2.19.4.3: 3.2.19.4.3 symbol
  3.3.1: 3.3.1 type of motor
  3.3.1.1: 3.3.1.1 hourly output
  3.3.1.2: 3.3.1.2 operating voltage
  3.3.2.1: 3.3.2.1 battery cells
  3.3.2.2: 3.3.2.2 battery mass
  3.3.2.3: 3.3.2.3 battery capacity
  3.3.2.4: 3.3.2.4 battery position

rules:
  has_motor:
    title: An electric motor drives the vehicle
    formula: given(vehicle.powertrain) and vehicle.powertrain != "combustion"

  information_items:
    title: Items of the information document
    list: |
      item       | value                                          | applies                    | cite
      3.2.18.1   | information.hydrogen_system.approval_number    | on_hydrogen                | Annex I, Appendix 3, item 3.2.18.1
      3.2.18.2.1 | information.hydrogen_system.ecu_make           | on_hydrogen and has_engine | Annex I, Appendix 3, item 3.2.18.2.1
      3.2.18.2.2 | information.hydrogen_system.ecu_type           | on_hydrogen and has_engine | Annex I, Appendix 3, item 3.2.18.2.2
      3.2.18.2.3 | information.hydrogen_system.adjustments        | on_hydrogen and has_engine | Annex I, Appendix 3, item 3.2.18.2.3
      3.2.18.3.1 | information.hydrogen_system.catalyst_safeguard | on_hydrogen and on_petrol  | Annex I, Appendix 3, item 3.2.18.3.1
      3.2.18.3.2 | information.hydrogen_system.layout             | on_hydrogen                | Annex I, Appendix 3, item 3.2.18.3.2
      3.2.18.3.3 | information.hydrogen_system.symbol             | on_hydrogen                | Annex I, Appendix 3, item 3.2.18.3.3
      3.2.19.2   | information.h2ng_system.approval_number        | is_flex_h2ng               | Annex I, Appendix 3, item 3.2.19.2
      3.2.19.3.1 | information.h2ng_system.ecu_make               | is_flex_h2ng               | Annex I, Appendix 3, item 3.2.19.3.1
      3.2.19.3.2 | information.h2ng_system.ecu_type               | is_flex_h2ng               | Annex I, Appendix 3, item 3.2.19.3.2
      3.2.19.3.3 | information.h2ng_system.adjustments            | is_flex_h2ng               | Annex I, Appendix 3, item 3.2.19.3.3
      3.2.19.4.1 | information.h2ng_system.catalyst_safeguard     | is_flex_h2ng and on_petrol | Annex I, Appendix 3, item 3.2.19.4.1
      3.2.19.4.2 | information.h2ng_system.layout                 | is_flex_h2ng               | Annex I, Appendix 3, item 3.2.19.4.2
      3.2.19.4.3 | information.h2ng_system.symbol                 | is_flex_h2ng               | Annex I, Appendix 3, item 3.2.19.4.3
      3.3.1      | information.motor.type                         | has_motor                  | Annex I, Appendix 3, item 3.3.1
      3.3.1.1    | information.motor.hourly_output                | has_motor                  | Annex I, Appendix 3, item 3.3.1.1
      3.3.1.2    | information.motor.voltage                      | has_motor                  | Annex I, Appendix 3, item 3.3.1.2
      3.3.2.1    | information.battery.cells                      | has_motor                  | Annex I, Appendix 3, item 3.3.2.1
      3.3.2.2    | information.battery.mass                       | has_motor                  | Annex I, Appendix 3, item 3.3.2.2
      3.3.2.3    | information.battery.capacity                   | has_motor                  | Annex I, Appendix 3, item 3.3.2.3
      3.3.2.4    | information.battery.position                   | has_motor                  | Annex I, Appendix 3, item 3.3.2.4
    where: {on_hydrogen: '"hydrogen" in vehicle.fuels', on_petrol: '"petrol" in vehicle.fuels'}
    source: read

  information_item:
    title: Item
    check: information/{line}
    for_each: {line: information_items if count(columns) > 0 else none}
    when: line.applies
    value: line.value
    needs: line.value
    cite: Annex I, Appendix 3
    source: read

  information_fuels:
    title: Fuels in the information document
    check: information/3.2.2.1
    when: count(consumable_fuels) > 0
    where: {stated: 'joined(information.fuels, "ng" if "h2ng" in information.fuels else none)'}
    outcomes:
      - {pass: stated == consumable_fuels or stated == fuels_as_tested, say: "Stated: {information.fuels}."}
      - {otherwise: fail, say: "The item names {information.fuels}, but the vehicle runs on {consumable_fuels}."}
    cite: Annex I, Appendix 3, item 3.2.2.1
    source: read

  gas_systems:
    title: The fuelling systems that the information document asks about
    list: |
      item   | fuel [word] | system                      | cite
      3.2.18 | hydrogen    | information.hydrogen_system | Annex I, Appendix 3, item 3.2.18
      3.2.19 | h2ng        | information.h2ng_system     | Annex I, Appendix 3, item 3.2.19
    source: read

  information_system_fitted:
    title: Fuelling system
    check: information/{line}
    for_each: {line: gas_systems if count(columns) > 0 else none}
    where: {uses: line.fuel in vehicle.fuels, fitted: 'line.system["fitted"]'}
    when: uses or given(fitted)
    outcomes:
      - {pass: fitted == uses, say: "The answer for {line.fuel} is {fitted}, as the fuels say."}
      - {otherwise: fail, say: "The answer for {line.fuel} is {fitted}, but the vehicle's fuels are {vehicle.fuels}."}
    cite: Annex I, Appendix 3
    source: read

  information_max_hydrogen:
    title: Maximum hydrogen share in the information document
    check: information/3.2.19.1
    when: is_flex_h2ng
    value: information.h2ng_system.max_hydrogen
    outcomes:
      - {pass: value == vehicle.max_hydrogen, say: "Stated: {value}."}
      - {otherwise: fail, say: "The item says {value}, but the vehicle's maximum is {vehicle.max_hydrogen}."}
    cite: Annex I, Appendix 3, item 3.2.19.1
    source: read

  information_range:
    title: Electric range in the information document
    check: information/3.4.8
    when: is_plug_in or not has_engine and engine == "electric"
    value: information.electric_range
    where: {measured: "each(round(measured_range, 0) for fuel in electric_fuels_run if given(consumption_runs))"}
    outcomes:
      - {fail: any(value > one_result for one_result in measured), say: "The item says {value}, but the tests give only {measured}."}
      - {otherwise: pass, say: "Stated: {value}."}
    reading: The stated electric range agrees with the tests if it is not more than the range measured.
    cite: Annex I, Appendix 3, item 3.4.8
    source: read

  energy_items:
    title: Electric energy figures to be stated
    list: |
      item    | value                         | applies               | cite
      3.5.3   | declaration.electric_energy   | fuel == "electricity" | Annex I, Appendix 3, item 3.5.3
      3.5.4.1 | declaration.electric_energy_a | is_plug_in            | Annex I, Appendix 3, item 3.5.4.1
      3.5.4.2 | declaration.electric_energy_b | is_plug_in            | Annex I, Appendix 3, item 3.5.4.2
      3.5.4.3 | declaration.electric_energy   | is_plug_in            | Annex I, Appendix 3, item 3.5.4.3
    source: read

  information_energy:
    title: Stated electric energy consumption
    check: information/{line}/{fuel}
    for_each: {fuel: fuels_due(test="consumption") if has_motor else none, line: energy_items}
    when: line.applies
    value: line.value
    needs: line.value
    cite: Annex I, Appendix 3
    source: read

  weighted_energy_agrees:
    title: Stated weighted energy against its two conditions
    check: plausibility/declared/{fuel}/electric_energy
    for_each: {fuel: electric_fuels_run if is_plug_in else none}
    when: given(consumption_runs)
    value: declaration.electric_energy
    where:
      De: mean(range_for_weighting for run in consumption_runs) in km
      Dav: distance_between_charges in km
      computed: (De * declaration.electric_energy_a + Dav * declaration.electric_energy_b) / (De + Dav)
    outcomes:
      - {pass: abs(value - computed) <= 1 Wh/km, say: "The two conditions give {computed}, which fits the stated {value}."}
      - {otherwise: review, say: "The two conditions give {computed}, but {value} is stated."}
    decidable: no
    cite: "Annex I, Appendix 3; R101: Annex 8"
    source: unverified
