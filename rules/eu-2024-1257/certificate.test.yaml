# The Euro 7 certificate of a made-up petrol car.
dossier:
  regulation: eu-2024-1257
  purpose: certificate
  date: 2027-03-01
  stage: Euro 7A
  certificate: {level_character: FL, act_character: MA}
  vehicle: {category: M1, mass_in_running_order: 1400 kg, powertrain: combustion, ignition: positive, fuels: [petrol]}
  tests: [{test: type1, fuel: E10, basis: final, nox: 60 mg/km}]

tests:
  - test: Every engine needs its particle figures
    expect: {findings: {limit/type1/E10/H/nox: pass, limit/type1/E10/H/pm: missing, limit/type1/E10/H/pn: missing, scope: pass}}

  - test: Both characters
    examples: |
      stage   | certificate.level_character | certificate.act_character || certificate/character
      Euro 7A | FL                          | MA                        || pass
      Euro 7A | GL                          | MA                        || fail
      Euro 7A | FL                          | MC                        || fail
      Euro 7A | FL                          | -                         || missing
      Euro 6e | EA                          | MA                        || fail

  - test: The earlier utility factor
    set: {vehicle.powertrain: plug_in_hybrid, vehicle.utility_factor: Euro 6e-bis, certificate.act_character: MT}
    examples: |
      date       | stage       | certificate.level_character || certificate/character | stage
      2027-11-28 | Euro 7-TEMP | TL                          || pass                  | pass
      2027-11-29 | Euro 7-TEMP | TL                          || pass                  | fail
      2027-11-29 | Euro 7A     | FL                          || fail                  | fail

  - test: An electric vehicle without a meter
    set: {vehicle.powertrain: electric, certificate.act_character: MC}
    examples: |
      stage   | certificate.level_character || certificate/character
      Euro 7A | FL                          || pass
      Euro 7B | GL                          || fail

  - test: The last day of registration
    examples: |
      date       | stage   || stage
      2029-12-31 | Euro 7A || pass
      2030-01-01 | Euro 7A || fail
      2040-01-01 | Euro 7C || pass

  - test: Entry 48 names acts of Euro 7
    examples: |
      certificate.acts                  || contradiction/certificate/act
      2025/1706*2025/1706MA             || absent
      2024/1257*2025/1706MA             || absent
      e2*2025/1706*2025/1706MA*00003*00 || absent
      2025/1706MA                       || absent
      715/2007*2025/1706MA              || review
      2025/1706*2023/443MA              || review
      2023/443MA                        || review
