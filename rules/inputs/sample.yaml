# Vehicles drawn from production or from service. Every pack accepts these keys.
inputs:
  approved:
    label: Date of the type approval
    type: date
    hint: For a sample in service. It picks the decision chart.

  sample:
    label: Sample
    type: list
    in_rows: yes
    by: test
    numbered_by: [id, test]
    shown: "{id}"
    hint: One entry per vehicle and test, in the order tested.
    fields:
      id: {label: Vehicle's reference, type: text}
      test:
        label: Test
        type: choice
        spellings: {Type I: type1, Type III: type3, Type IV: type4, Type VI: type6}
      fuel:
        label: Test fuel
        choices: [E0, E5, E10, B0, B5, B7, E85, E75, LPG-A, LPG-B, G20, G25, H2, H2G20, H2G25, electricity,
                  petrol, diesel, ng, lpg, market LPG, market NG, market H2NG, market H2]
        hint: For a commercial fuel, write its kind, such as petrol.
      odometer: {label: Odometer reading, unit: km, usual: 0 to 400000}
      age: {label: Age since first registration, unit: months, usual: 0 to 240}
      excluded:
        label: Reason to leave it out
        choices: [invalid_test, faulty, not_maintained, misused, used_abroad]
        hint: Only if the test or the vehicle does not meet the conditions. The authority must confirm it.
    variants:
      type1:
        label: Type 1 test
        stage: as measured, before Ki and any other factor
        fields:
          co: {label: CO, unit: mg/km, usual: 5 to 25000, usual_when: {fuel: {H2: 0 to 25000}}}
          thc: {label: THC, unit: mg/km, usual: 0.5 to 2000, usual_when: {fuel: {H2: 0 to 2000}}}
          nmhc: {label: NMHC, unit: mg/km, usual: 0.3 to 2000, usual_when: {fuel: {"G20, G25, H2G20, H2G25, ng, market NG": 0 or 0.15 to 2000, H2: 0 to 2000}}}
          nox: {label: NOx, unit: mg/km, usual: 0.5 to 5000}
          thc_nox: {label: THC+NOx, unit: mg/km, usual: 0.6 to 6000}
          pm: {label: PM, unit: mg/km, usual: 0 or 0.01 to 100}
          pn: {label: PN, unit: "#/km", bare: yes, usual: 5e8 to 1e15}
          co2: {label: CO2, unit: g/km, usual: 30 to 700, hint: "Of a plug-in hybrid under the WLTP, the charge-sustaining value."}
          declared_co2: {label: Declared CO2, unit: g/km, above: 0, usual: 30 to 700, stage: as declared, hint: The value of this very vehicle.}
          electric_energy: {label: Electric energy consumption, unit: Wh/km, usual: 20 to 700, hint: "Under the WLTP, the DC energy over the first cycle."}
          declared_electric_energy: {label: Declared electric energy consumption, unit: Wh/km, above: 0, usual: 20 to 700, stage: as declared, hint: The value of this very vehicle for conformity of production.}
      type3:
        label: Type 3 test (crankcase)
        fields:
          conforms: &conforms {label: The vehicle meets the requirements, type: yes/no}
      type4:
        label: Type 4 test (evaporation)
        fields:
          thc: {label: THC, unit: g/test, usual: 0.02 to 20}
      type6:
        label: Type 6 test (low temperature)
        stage: as measured
        fields:
          co: {label: CO, unit: g/km, usual: 0.1 to 90}
          thc: {label: THC, unit: g/km, usual: 0.02 to 15}
      obd:
        label: On-board diagnostics
        fields:
          conforms: *conforms
