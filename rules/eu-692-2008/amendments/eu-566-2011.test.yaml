# Made-up vehicles and analyses, against Regulation 566/2011. Where there is no maximum, `limit` is the minimum.
dossier:
  regulation: eu-692-2008
  date: 2011-06-19
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: From 19 June 2011 there is E75, and the daytime running lamps are on
    examples: |
      date       || reference_fuels(vehicle_fuel="e85", test="type6") | condition/daytime_lamps
      2011-06-18 || -                                                 | absent
      2011-06-19 || E75                                               | missing

  - test: The constants of E75
    with: {fuel: E75}
    expect:
      values: {dilution_x: 12.7, hydrocarbon_density: 0.886 g/l, atomic_ratios.Hcv: 2.61, atomic_ratios.Ocv: 0.329}

  - test: Ethanol E75
    dossier:
      fuel_analyses:
        - fuel: E75
          ron: 95
          mon: 85
          vapour_pressure: 60 kPa
          sulphur: 10 mg/kg
          induction_period: 360 min
          gum: 4 mg/100ml
          alcohols: 80 %
          higher_alcohols: 2 %
          methanol: 0.5 %
          phosphorus: 0.30 mg/l
          water: 0.3 %
          chloride: 1 mg/l
          phe: 9
          copper_class: 1
          acidity: 0.005 % m/m
          density: 10 kg/m3
          carbon_hydrogen: 10
          carbon_oxygen: 10
    expect:
      findings:
        fuel/E75/ron: {status: pass, minimum: 95, limit: 95}
        fuel/E75/mon: {status: pass, minimum: 85, limit: 85}
        fuel/E75/vapour_pressure: {status: pass, minimum: 50 kPa, limit: 60 kPa}
        fuel/E75/sulphur: {status: pass, minimum: "-", limit: 10 mg/kg}
        fuel/E75/induction_period: {status: pass, minimum: 360 min, limit: 360 min}
        fuel/E75/gum: {status: pass, minimum: "-", limit: 4 mg/100ml}
        fuel/E75/alcohols: {status: pass, minimum: 70 %, limit: 80 %}
        fuel/E75/higher_alcohols: {status: pass, minimum: "-", limit: 2 %}
        fuel/E75/methanol: {status: pass, minimum: "-", limit: 0.5 %}
        fuel/E75/phosphorus: {status: pass, minimum: "-", limit: 0.30 mg/l}
        fuel/E75/water: {status: pass, minimum: "-", limit: 0.3 %}
        fuel/E75/chloride: {status: pass, minimum: "-", limit: 1 mg/l}
        fuel/E75/phe: {status: pass, minimum: 6.5, limit: 9}
        fuel/E75/copper_class: {status: pass, minimum: "-", limit: 1}
        fuel/E75/acidity: {status: pass, minimum: "-", limit: 0.005 % m/m}
        fuel/E75/density: {status: pass, minimum: "-", limit: "-"}
        fuel/E75/carbon_hydrogen: {status: pass, minimum: "-", limit: "-"}
        fuel/E75/carbon_oxygen: {status: pass, minimum: "-", limit: "-"}
        fuel/E75/clear_and_bright: missing

  - test: In-service checks are at most 18 months apart, or 24 for an extension with no new test
    dossier: {tests: [{test: in_service, fuel: E5}, {test: type1, fuel: E5}]}
    examples: |
      approval  | tests[1].basis | tests[0].interval || condition/in_service/E5/interval
      new_type  | final          | 1 months          || pass
      new_type  | final          | 18 months         || pass
      new_type  | final          | 19 months         || fail
      extension | -              | 19 months         || fail
      extension | final          | 24 months         || pass
      extension | final          | 25 months         || fail

  - test: At least three vehicles of a family are tested
    dossier: {tests: [{test: in_service, fuel: E5}]}
    examples: |
      tests[0].vehicles || condition/in_service/E5/vehicles
      2                 || fail
      3                 || pass
      30                || pass
