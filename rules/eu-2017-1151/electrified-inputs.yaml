# The keys for plug-in hybrids, pure electric and fuel cell vehicles.
inputs:
  tests.type1.cycles:
    label: Cycles
    type: list
    shown: cycle {number}
    hint: Of a charge-depleting test, every cycle, with the confirmation cycle last. Of an electric vehicle, each whole cycle.
    cite: "2017/1151: Annex XXI, Sub-Annex 8, points 3.2.4 and 3.4.4"
    fields:
      co: {label: CO, unit: mg/km, usual: 0 or 0.5 to 25000}
      thc: {label: THC, unit: mg/km, usual: 0 or 0.05 to 2000}
      nmhc: {label: NMHC, unit: mg/km, usual: 0 or 0.05 to 2000}
      nox: {label: NOx, unit: mg/km, usual: 0 or 0.1 to 5000}
      thc_nox: {label: THC+NOx, unit: mg/km, usual: 0 or 0.2 to 6000}
      pm: {label: PM, unit: mg/km, usual: 0 or 0.005 to 100}
      pn: {label: PN, unit: "#/km", bare: yes, usual: 0 or 1e6 to 1e15}
      phases:
        label: Phases
        index: {low: Low, medium: Medium, high: High, extra_high: Extra high}
        fields:
          distance: {label: Distance driven, unit: km, above: 0, usual: 2.8 to 8.6}
          co2: {label: CO2, unit: g/km, usual: 0 to 900}
          battery: {label: Change of battery energy, unit: Wh, minimum: none, usual: -5000 to 3000, hint: A discharge is negative.}
  tests.type1.charge_energy: {label: Energy taken from the mains, unit: Wh, asked_with: cycles, above: 0, usual: 2000 to 250000, cite: "2017/1151: Annex XXI, Sub-Annex 8, points 3.2.4.6 and 3.4.4.3"}
  tests.type1.electric_range:
    label: Electric range
    unit: km
    usual: 0 or 2 to 1000
    hint: Of a plug-in hybrid, the distance until the engine first uses fuel. Of an electric vehicle, the cycles give it.
    cite: "2017/1151: Annex XXI, Sub-Annex 8, point 4.4"
  tests.type1.electric_energy: {label: Electric energy consumption, unit: Wh/km, usual: 60 to 700, hint: Of an electric vehicle. The cycles give it; a certificate states it.}

  tests.type1.procedure: {label: Procedure of the range test, choices: [consecutive, shortened], hint: Of an electric vehicle., cite: "2017/1151: Annex XXI, Sub-Annex 8, Table A8/3"}
  tests.type1.usable_energy: {label: Usable battery energy, unit: Wh, above: 0, usual: 3000 to 230000, hint: All that the battery gave until the break-off., cite: "2017/1151: Annex XXI, Sub-Annex 8, point 4.4.2"}
  tests.type1.constant_speed: {label: Speed of the constant segments, unit: km/h, above: 0, usual: 45 to 160, cite: "2017/1151: Annex XXI, Sub-Annex 8, point 3.4.4.2.1.2"}
  tests.type1.remaining_energy: {label: Battery energy left after the second dynamic segment, unit: Wh, usual: 100 to 25000, cite: "2017/1151: Annex XXI, Sub-Annex 8, point 3.4.4.2.1.2"}

  tests.type1.hydrogen_used: {label: Hydrogen used, unit: kg, above: 0, usual: 0.08 to 0.9, hint: "Of a fuel cell vehicle: the tank's mass before the test, less that after.", cite: "2017/1151: Annex XXI, Sub-Annex 8, Appendix 7"}
  tests.type1.k_fuel:
    label: Fuel correction coefficient Kfuel
    minimum: none
    usual: 0.002 to 0.015
    hint: Of a fuel cell vehicle, in kg/100 km for each Wh/km.
    cite: "2017/1151: Annex XXI, Sub-Annex 8, Appendix 2"

  declared.depleting_co2: {label: Declared charge-depleting CO2, unit: g/km, usual: 0 to 300, cite: "2017/1151: Annex XXI, Sub-Annex 6, Table A6/1"}
  declared.electric_range: {label: Declared electric range, unit: km, usual: 0 or 2 to 1000, cite: "2017/1151: Annex XXI, Sub-Annex 6, Table A6/1"}
  declared.weighted_co2: {label: Stated weighted CO2, unit: g/km, usual: 3 to 400, hint: Optional. It is held against the tests.}
