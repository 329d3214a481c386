# Made-up results. Expected values were calculated apart, by the formulas of Annex XII, point 3.3.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [hydrogen]}
  tests:
    - {test: consumption, fuel: H2, tank_volume: 0.15 m3, distance: 11 km,
       pressure_before: 700 bar, temperature_before: 293 K, pressure_after: 600 bar, temperature_after: 278 K}

tests:
  - test: H2NG with A per cent of natural gas
    dossier: {tests: [{test: consumption, fuel: H2G20, co2: 150 g/km, co: 2 g/km, thc: 0.5 g/km}]}
    with: {run: "item(tests, 1)"}
    examples: |
      fuel  | tests[0].hydrogen_share || run_consumption
      H2G20 | 20 %                    || about 10.7470169 m3/100km
      H2G25 | 50 %                    || about 17.1824484 m3/100km
      H2G25 | -                       || missing

  - test: The compressibility table
    across: temperature
    value: compressibility
    examples: |
      pressure || 33 K   | 53 K   | 73 K   | 93 K   | 113 K  | 133 K  | 153 K  | 173 K  | 193 K  | 213 K  | 233 K  | 248 K  | 263 K  | 278 K  | 293 K  | 308 K  | 323 K  | 338 K  | 353 K
      5 bar    || 0.8589 | 0.9651 | 0.9888 | 0.9970 | 1.0004 | 1.0019 | 1.0026 | 1.0029 | 1.0030 | 1.0028 | 1.0035 | 1.0034 | 1.0033 | 1.0032 | 1.0031 | 1.0030 | 1.0029 | 1.0028 | 1.0027
      100 bar  || 1.0508 | 0.9221 | 0.9911 | 1.0422 | 1.0659 | 1.0757 | 1.0788 | 1.0785 | 1.0765 | 1.0705 | 1.0712 | 1.0687 | 1.0663 | 1.0640 | 1.0617 | 1.0595 | 1.0574 | 1.0554 | 1.0535
      200 bar  || 1.8854 | 1.4158 | 1.2779 | 1.2334 | 1.2131 | 1.1990 | 1.1868 | 1.1757 | 1.1653 | 1.1468 | 1.1475 | 1.1413 | 1.1355 | 1.1300 | 1.1249 | 1.1201 | 1.1156 | 1.1113 | 1.1073
      300 bar  || 2.6477 | 1.8906 | 1.6038 | 1.4696 | 1.3951 | 1.3471 | 1.3123 | 1.2851 | 1.2628 | 1.2276 | 1.2282 | 1.2173 | 1.2073 | 1.1982 | 1.1897 | 1.1819 | 1.1747 | 1.1680 | 1.1617
      400 bar  || 3.3652 | 2.3384 | 1.9225 | 1.7107 | 1.5860 | 1.5039 | 1.4453 | 1.4006 | 1.3651 | 1.3111 | 1.3118 | 1.2956 | 1.2811 | 1.2679 | 1.2558 | 1.2448 | 1.2347 | 1.2253 | 1.2166
      500 bar  || 4.0509 | 2.7646 | 2.2292 | 1.9472 | 1.7764 | 1.6623 | 1.5804 | 1.5183 | 1.4693 | 1.3962 | 1.3968 | 1.3752 | 1.3559 | 1.3385 | 1.3227 | 1.3083 | 1.2952 | 1.2830 | 1.2718
      600 bar  || 4.7119 | 3.1739 | 2.5247 | 2.1771 | 1.9633 | 1.8190 | 1.7150 | 1.6361 | 1.5739 | 1.4817 | 1.4823 | 1.4552 | 1.4311 | 1.4094 | 1.3899 | 1.3721 | 1.3559 | 1.3410 | 1.3272
      700 bar  || 5.3519 | 3.5697 | 2.8104 | 2.4003 | 2.1458 | 1.9730 | 1.8479 | 1.7528 | 1.6779 | 1.5669 | 1.5675 | 1.5350 | 1.5062 | 1.4803 | 1.4570 | 1.4358 | 1.4165 | 1.3988 | 1.3826
      800 bar  || 5.9730 | 3.9541 | 3.0877 | 2.6172 | 2.3239 | 2.1238 | 1.9785 | 1.8679 | 1.7807 | 1.6515 | 1.6521 | 1.6143 | 1.5808 | 1.5508 | 1.5237 | 1.4992 | 1.4769 | 1.4565 | 1.4377
      900 bar  || 6.5759 | 4.3287 | 3.3577 | 2.8286 | 2.4978 | 2.2714 | 2.1067 | 1.9811 | 1.8820 | 1.7352 | 1.7358 | 1.6929 | 1.6548 | 1.6207 | 1.5900 | 1.5623 | 1.5370 | 1.5138 | 1.4926

  - test: It is interpolated on both axes, and never extrapolated
    examples: |
      pressure | temperature || compressibility
      350 bar  | 293 K       || 1.22275
      300 bar  | 300.5 K     || 1.1858
      350 bar  | 300.5 K     || 1.21805
      4.9 bar  | 293 K       || review
      901 bar  | 293 K       || review
      300 bar  | 32 K        || review
      300 bar  | 354 K       || review

  - test: The tank method takes before minus after
    expect:
      figures: {consumption/H2: about 3.54706221 kg/100km}
      findings:
        condition/consumption/H2/method: {status: pass, says: needs no agreement}

  - test: A tank that gained hydrogen is for a person to explain
    set: {"tests[0].temperature_after": 293 K}
    examples: |
      tests[0].pressure_after || condition/consumption/H2/readings
      700 bar                 || pass
      700.1 bar               || review

  - test: The tank method is for gaseous hydrogen
    examples: |
      vehicle.hydrogen_storage || condition/consumption/H2/method
      gaseous                  || pass
      liquefied                || fail

  - test: The exhaust method, 0.1 × (0.1119 × 160 + 0.2), needs the authority's agreement
    dossier: {vehicle: {hydrogen_storage: liquefied}, tests: [{test: consumption, fuel: H2, h2o: 160 g/km, h2: 0.2 g/km}]}
    examples: |
      tests[0].authority_agreed || consumption/H2  | condition/consumption/H2/method
      yes                       || 1.8104 kg/100km | pass
      no                        || 1.8104 kg/100km | fail
      -                         || 1.8104 kg/100km | missing

  - test: So does a standard protocol, which must be named
    dossier: {tests: [{test: consumption, fuel: H2, protocol_result: 1.1 kg/100km}]}
    examples: |
      tests[0].protocol | tests[0].authority_agreed || consumption/H2 | condition/consumption/H2/method
      SAE J2572         | yes                       || 1.1 kg/100km   | pass
      SAE J2572         | no                        || 1.1 kg/100km   | fail
      -                 | yes                       || 1.1 kg/100km   | missing

  - test: Of several methods the tank comes first, then the exhaust
    with: {run: "item(tests, 1)"}
    examples: |
      tests[0].tank_volume | tests[0].h2o | tests[0].protocol || hydrogen_method
      0.15 m3              | -            | -                 || tank
      0.15 m3              | 160 g/km     | SAE J2572         || tank
      -                    | 160 g/km     | -                 || exhaust
      -                    | 160 g/km     | SAE J2572         || exhaust
      -                    | -            | SAE J2572         || protocol
      -                    | -            | -                 || tank

  - test: Of two methods the higher result counts; the exhaust gives 0.1 × (0.1119 × 1000 + 1) kg/100 km
    with: {fuel: H2, run: "item(tests, 1)"}
    set: {"tests[0].h2o": 1000 g/km, "tests[0].h2": 1 g/km}
    examples: |
      tests[0].protocol_result || run_consumption
      -                        || 11.29 kg/100km
      11 kg/100km              || 11.29 kg/100km
      12 kg/100km              || 12 kg/100km

  - test: The distance is that of the cycle
    examples: |
      tests[0].distance || plausibility/consumption/H2/size
      11.3 km           || absent
      22 km             || review
