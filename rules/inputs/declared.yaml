# What the manufacturer declares.
inputs:
  declared:
    label: Declared values
    type: list
    numbered_by: [fuel]
    unique: yes
    shown: "{fuel}"
    hint: One entry per test fuel. For a plug-in hybrid, the weighted figures.
    cite: "692/2008: Annex I, Appendix 3, item 3.5 or R101: Annex 4, item 7.1"
    fields:
      fuel: {label: Test fuel, choices: [E0, E5, E10, B0, B5, B7, E85, LPG-A, LPG-B, G20, G25, H2, H2G20, H2G25, electricity]}
      co2: {label: Declared CO2, unit: g/km, usual: 30 to 700, usual_when: {fuel: {"H2, electricity": 0 to 10}, vehicle.powertrain: {plug_in_hybrid: 5 to 400}}}
      urban: {label: Urban consumption, units: [l/100km, m3/100km, kg/100km], usual: 0 or 0.3 to 60}
      extra_urban: {label: Extra-urban consumption, units: [l/100km, m3/100km, kg/100km], usual: 0 or 0.3 to 60}
      combined: {label: Combined consumption, units: [l/100km, m3/100km, kg/100km], usual: 0.3 to 60}
      electric_energy: {label: Declared electric energy consumption, unit: Wh/km, usual: 20 to 700}
      electric_energy_a: {label: Electric energy consumption in condition A, unit: Wh/km, usual: 20 to 700}
      electric_energy_b: {label: Electric energy consumption in condition B, unit: Wh/km, usual: 0 or 1 to 700}

  information:
    label: Information document
    cite: "692/2008: Annex I, Appendix 3"
    fields:
      approval_character: {label: Character in the approval number, type: text, hint: Leave it out until there is a number., cite: "692/2008: Annex I, Appendix 6"}
      fuels:
        label: Fuels in the information document
        type: choices
        choices: [petrol, diesel, biodiesel, e85, lpg, ng, h2ng, hydrogen]
      hydrogen_system:
        label: Hydrogen fuelling system
        fields:
          fitted: {label: System fitted, type: yes/no}
          approval_number: {label: Approval number of the system, type: text}
          ecu_make: {label: Make of the control unit, type: text}
          ecu_type: {label: Type of the control unit, type: text}
          adjustments: {label: Adjustments that affect emissions, type: text}
          catalyst_safeguard: {label: Protection of the catalyst at change-over, type: text}
          layout: {label: Lay-out of the system, type: text}
          symbol: {label: Drawing of the symbol, type: text}
      h2ng_system:
        label: H2NG fuelling system
        like: information.hydrogen_system
        fields:
          max_hydrogen: {label: Maximum hydrogen share, unit: "%", maximum: 100, usual: 1 to 60}
      motor:
        label: Electric motor
        fields:
          type: {label: Winding and excitation, type: text}
          hourly_output: {label: Maximum hourly output, unit: kW, above: 0, usual: 1 to 900}
          net_power: {label: Maximum net power, unit: kW, above: 0, usual: 1 to 900}
          thirty_minute_power: {label: Maximum 30-minute power, unit: kW, above: 0, usual: 1 to 900}
          voltage: {label: Operating voltage, unit: V, above: 0, usual: 12 to 1000}
      battery:
        label: Battery
        fields:
          cells: {label: Number of cells, type: count, minimum: 1, usual: 3 to 10000}
          mass: {label: Battery mass, unit: kg, above: 0, usual: 2 to 1200}
          capacity: {label: Battery capacity, unit: Ah, above: 0, usual: 1 to 900}
          position: {label: Battery position, type: text}
      electric_range: {label: Declared electric range, unit: km, usual: 2 to 1000}
