# The keys that the type 1 test of this regulation adds to format 1.
change_inputs:
  tests: {numbered_by: [test, fuel], shown: "{fuel} run {number} {condition}"}
  tests.type1: {cite: "2017/1151: Annex XXI, Sub-Annex 6"}
  tests.type1.bag.distance: {usual: 2.8 to 24}
  declared:
    numbered_by: [fuel, vehicle]
    shown: "{fuel} {vehicle}"
    hint: One entry per test fuel and test vehicle. For a plug-in hybrid, CO2 is the charge-sustaining value.
    cite: "2017/1151: Annex XXI, Sub-Annex 6, point 1.2.3.2"
  stage: {hint: As Appendix 6 names it., cite: "2017/1151: Annex I, Appendix 6"}
  deterioration: {cite: "2017/1151: Annex VII"}
  regeneration: {cite: "2017/1151: Annex XXI, Sub-Annex 6, Appendix 1"}

inputs:
  stage:
    add_choices: [Euro 6c-EVAP, Euro 6d-TEMP-EVAP, Euro 6d-TEMP-ISC, Euro 6d-TEMP-EVAP-ISC, Euro 6d-ISC, Euro 6d-ISC-FCM,
                  Euro 6e, Euro 6e-bis, Euro 6e-bis-FCM, Euro 7]
  earlier_approval:
    label: Earlier approval of the type
    type: text
    hint: Its number, if the type was approved before the real driving limits applied.
    cite: "2017/1151: Article 15(4)"
  vehicle.mass_in_running_order: {label: Mass in running order, unit: kg, minimum: 100, usual: 475 to 5000, cite: "2017/1151: Article 2(28)"}
  vehicle.top_speed: {label: Maximum speed, unit: km/h, above: 0, usual: 45 to 450, cite: "2017/1151: Annex XXI, point 3.7.2"}
  vehicle.small_volume: {label: Small-volume manufacturer, type: yes/no, default: "no", cite: "2017/1151: Article 2(32)"}
  information.approval_number: {label: Approval number, type: text, hint: Leave it out until there is a number., cite: "2017/1151: Annex I, Appendix 6"}
  information.california_certificate: {label: Certificate under the California Code of Regulations, type: text, cite: "2017/1151: Annex I, point 2.1.1"}
  information.family_identifiers:
    label: Family identifiers
    hint: Each as FT-name-WMI-x.
    cite: "2017/1151: Annex XXI, point 5.0"
    fields:
      ip: {label: Interpolation family, type: text}
      rl: {label: Road load family, type: text}
      rm: {label: Road load matrix family, type: text}
      pr: {label: Regeneration family, type: text}
      at: {label: ATCT family, type: text}
      ev: {label: Evaporative family, type: text}
  atct_factor:
    label: Family correction factor for 14 °C
    above: 0
    usual: 0.98 to 1.15
    hint: That of the ATCT family. Or give an atct test.
    cite: "2017/1151: Annex XXI, Sub-Annex 6a, point 3.8.1"
  declared.vehicle: &vehicle {label: Test vehicle, choices: [H, L, M], default: H, hint: "Vehicle high, low or mid of the interpolation family."}

  tests.type1.vehicle: *vehicle
  tests.type1.condition: {label: Operating condition, choices: [sustaining, depleting], hint: Of a plug-in hybrid.}
  tests.type1.density: &density
    label: Density at 15 °C
    unit: kg/l
    minimum: 0.0001
    maximum: 1
    usual: 0.7 to 0.9
    usual_when: {fuel: {"LPG-A, LPG-B": 0.49 to 0.6, "G20, G25": 0.0003 to 0.0009}}
  tests.type1.hc_ratio: &hc_ratio {label: H/C ratio of the LPG, above: 0, usual: 2.3 to 2.7, hint: Only if the correction factor is asked for.}
  tests.type1.co2: &co2 {label: CO2, unit: g/km, usual: 30 to 700, usual_when: {fuel: {"H2, electricity": 0 to 10}}, hint: Over the whole cycle. The phases give it; a certificate states it.}
  tests.type1.phases: &phases
    label: Phases
    index: {low: Low, medium: Medium, high: High, extra_high: Extra high, second_low: Second low phase of class 1}
    fields:
      distance: {label: Distance driven, unit: km, above: 0, usual: 2.8 to 8.6}
      co2: {label: CO2, unit: g/km, usual: 10 to 900, usual_when: {fuel: {"H2, electricity": 0 to 10}, vehicle.powertrain: {"hybrid, plug_in_hybrid": 0 to 900}}, hint: After the correction for speed and distance.}
      battery: {label: Change of battery energy, unit: Wh, minimum: none, usual: -400 to 400, usual_when: {vehicle.powertrain: {"hybrid, plug_in_hybrid, electric, fuel_cell": -5000 to 5000}}, hint: A discharge is negative.}
      bag: {label: Bag of the phase, shown: bag, like: tests.type1.bag}
  tests.type1.battery_correction: &battery_correction
    label: Battery correction
    choices: [as_required, requested, no_effect]
    default: as_required
    hint: Write requested to correct where that is optional, or no_effect if the balance is shown not to affect CO2.
    cite: "2017/1151: Annex XXI, Sub-Annex 6, Appendix 2"
  tests.type1.k_co2: &k_co2
    label: CO2 correction coefficient KCO2
    unit: g/Wh
    minimum: none
    usual: 0.1 to 1.5
    hint: Of a hybrid, in g/km for each Wh/km.
    cite: "2017/1151: Annex XXI, Sub-Annex 8, Appendix 2"
  tests.type1.gas_mass: {label: Mass of gas used, unit: kg, usual: 0.3 to 8, hint: Only if petrol is used in gas mode., cite: "2017/1151: Annex XXI, Sub-Annex 6, Appendix 3"}
  tests.type1.validity: &validity
    label: Test conditions
    fields:
      start_temperature: {label: Cell temperature at the start, unit: °C, minimum: none, usual: 5 to 35}
      lowest_temperature: {label: Lowest cell temperature, unit: °C, minimum: none, usual: 5 to 35}
      highest_temperature: {label: Highest cell temperature, unit: °C, minimum: none, usual: 5 to 35}
      humidity: {label: Specific humidity, unit: g/kg, usual: 1 to 20, hint: The reading that is nearest to a bound.}
      soak_temperature: {label: Soak area temperature, unit: °C, minimum: none, usual: 5 to 35, hint: The five-minute mean that is farthest from the set point.}
      soak_time: {label: Soak time, unit: h, usual: 2 to 100}
      oil_temperature: {label: Oil temperature at the start, unit: °C, minimum: none, usual: 5 to 35}
      coolant_temperature: {label: Coolant temperature at the start, unit: °C, minimum: none, usual: 5 to 35, hint: Leave it out if there is no coolant.}
      run_in: {label: Distance run in, unit: km, usual: 100 to 50000}
      excursions: {label: Departures from the speed tolerance, type: count, usual: 0 to 50, hint: In one cycle. Those at full throttle do not count.}
      longest_excursion: {label: Longest such departure, unit: s, usual: 0 to 10}
      iwr: {label: Inertial work rating IWR, unit: "%", minimum: none, usual: -10 to 10}
      rmsse: {label: Root mean squared speed error RMSSE, unit: km/h, usual: 0.05 to 5}

  tests.type1.tank_volume: {label: Inner volume of the hydrogen tank, unit: m3, above: 0, usual: 0.01 to 0.6}
  tests.type1.distance: {label: Distance of the test, unit: km, above: 0, usual: 11 to 24, hint: On hydrogen.}
  tests.type1.pressure_before: {label: Tank pressure before, unit: bar, usual: 5 to 900}
  tests.type1.temperature_before: {label: Tank temperature before, unit: K, above: 0, usual: 233 to 353}
  tests.type1.pressure_after: {label: Tank pressure after, unit: bar, usual: 5 to 900}
  tests.type1.temperature_after: {label: Tank temperature after, unit: K, above: 0, usual: 233 to 353}
  tests.type1.h2o: {label: Water emitted, unit: g/km, usual: 30 to 600}
  tests.type1.h2: {label: Hydrogen emitted, unit: g/km, usual: 0 or 0.002 to 10}
  tests.type1.protocol: {label: Standard protocol used, type: text, hint: Such as SAE J2572.}
  tests.type1.protocol_result: {label: Hydrogen consumption by that protocol, unit: kg/100km, usual: 0.3 to 7}
  tests.type1.authority_agreed: {label: The authority agreed to the method, type: yes/no}

  tests.atct:
    label: Test at 14 °C (ATCT)
    type: variant
    like: tests.type1
    cite: "2017/1151: Annex XXI, Sub-Annex 6a"
    stage: as measured
    fields:
      vehicle: *vehicle
      density: *density
      hc_ratio: *hc_ratio
      co2: *co2
      phases: *phases
      battery_correction: *battery_correction
      k_co2: *k_co2
      validity: *validity
      worst_case_cool_down: {label: Worst-case cool-down, type: yes/no, default: "no", cite: "2017/1151: Annex XXI, Sub-Annex 6a, point 4.1"}
