# The interpolation family and its individual vehicles.
inputs:
  interpolation:
    label: Interpolation family
    cite: "2017/1151: Annex XXI, point 5.6"
    fields:
      nv_difference:
        label: Largest difference in n/v ratio
        unit: "%"
        usual: 0 to 30
        hint: Over all gears, from the most commonly installed transmission. Write 0 % if there is only one.
      road_load_matrix: {label: Road load matrix family, type: yes/no, cite: "2017/1151: Annex XXI, point 5.8"}

  individuals:
    label: Individual vehicles
    type: list
    in_rows: yes
    numbered_by: [id]
    unique: yes
    shown: "{id}"
    hint: One entry per vehicle. The stated values are optional.
    cite: "2017/1151: Annex XXI, Sub-Annex 7, point 3.2.3"
    fields:
      id: {label: Vehicle's reference, type: text, required: yes}
      fuel:
        label: Test fuel
        choices: [E10, B7, E85, LPG-A, LPG-B, G20, G25, H2, electricity]
        hint: "Only if there are two: give the vehicle an entry for each, under its own reference."
      test_mass: {label: Test mass, unit: kg, minimum: 100, usual: 500 to 5500, or_else: [mass_in_running_order, options_mass, max_options_mass, max_laden_mass], hint: Or give the four masses that it comes from.}
      mass_in_running_order: {label: Mass in running order, unit: kg, minimum: 100, usual: 475 to 5000}
      options_mass: {label: Mass of the options fitted, unit: kg, usual: 0 or 1 to 900}
      max_options_mass: {label: Highest mass of options, unit: kg, usual: 0 or 1 to 900}
      max_laden_mass: {label: Maximum laden mass, unit: kg, minimum: 100, usual: 650 to 8000}
      rolling_resistance: {label: Rolling resistance, unit: kg/t, above: 0, usual: 3 to 14, or_else: [tyre_category, tyre_class], hint: The value of the tyres' class. Or give the class.}
      tyre_category: {label: Tyre category, choices: [C1, C2, C3]}
      tyre_class: {label: Energy class of the tyres, choices: [A, B, C, D, E, F, G]}
      rear_tyre_class: {label: Energy class of the rear tyres, choices: [A, B, C, D, E, F, G], hint: Only if it differs from the front.}
      front_axle_share: {label: Share of the mass on the front axle, unit: "%", maximum: 100, usual: 30 to 75, hint: In running order.}
      drag: {label: Difference in CdA from vehicle L, unit: m2, minimum: none, usual: -0.3 to 1.5}
      co2: {label: Stated CO2, unit: g/km, usual: 30 to 700, hint: "Of a plug-in hybrid, the charge-sustaining value."}
      consumption: {label: Stated fuel consumption, units: [l/100km, m3/100km, kg/100km], usual: 0.3 to 60}
      weighted_co2: {label: Stated weighted CO2, unit: g/km, usual: 3 to 400}
      electric_energy: {label: Stated electric energy consumption, unit: Wh/km, usual: 20 to 700, hint: "Of a plug-in hybrid, the charge-depleting value."}
      electric_range: {label: Stated electric range, unit: km, usual: 10 to 1000, hint: Of a pure electric vehicle.}
