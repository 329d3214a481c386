# Made-up vehicles. Limits in mg/km (PN per km) from Regulation 715/2007, Annex I, Tables 1 and 2,
# before Regulation 459/2012.
dossier:
  regulation: eu-692-2008
  date: 2012-01-01
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: Table 1, Euro 5b
    across: pollutant
    value: type1_limit
    examples: |
      vehicle.category | vehicle.reference_mass | vehicle.ignition || co   | thc | nmhc | nox | thc_nox | pm  | pn
      M1               | 1420 kg                | positive         || 1000 | 100 | 68   | 60  | -       | 4.5 | -
      N1               | 1305 kg                | positive         || 1000 | 100 | 68   | 60  | -       | 4.5 | -
      N1               | 1760 kg                | positive         || 1810 | 130 | 90   | 75  | -       | 4.5 | -
      N1               | 1761 kg                | positive         || 2270 | 160 | 108  | 82  | -       | 4.5 | -
      N2               | 2500 kg                | positive         || 2270 | 160 | 108  | 82  | -       | 4.5 | -
      M1               | 1420 kg                | compression      || 500  | -   | -    | 180 | 230     | 4.5 | 6.0e11
      N1               | 1305 kg                | compression      || 500  | -   | -    | 180 | 230     | 4.5 | 6.0e11
      N1               | 1760 kg                | compression      || 630  | -   | -    | 235 | 295     | 4.5 | 6.0e11
      N1               | 1761 kg                | compression      || 740  | -   | -    | 280 | 350     | 4.5 | 6.0e11
      N2               | 2500 kg                | compression      || 740  | -   | -    | 280 | 350     | 4.5 | 6.0e11

  - test: Table 2, Euro 6b
    set: {stage: Euro 6b}
    across: pollutant
    value: type1_limit
    examples: |
      vehicle.category | vehicle.reference_mass | vehicle.ignition || co   | thc | nmhc | nox | thc_nox | pm  | pn
      M1               | 1420 kg                | positive         || 1000 | 100 | 68   | 60  | -       | 4.5 | -
      N1               | 1305 kg                | positive         || 1000 | 100 | 68   | 60  | -       | 4.5 | -
      N1               | 1760 kg                | positive         || 1810 | 130 | 90   | 75  | -       | 4.5 | -
      N1               | 1761 kg                | positive         || 2270 | 160 | 108  | 82  | -       | 4.5 | -
      N2               | 2500 kg                | positive         || 2270 | 160 | 108  | 82  | -       | 4.5 | -
      M1               | 1420 kg                | compression      || 500  | -   | -    | 80  | 170     | 4.5 | 6.0e11
      N1               | 1305 kg                | compression      || 500  | -   | -    | 80  | 170     | 4.5 | 6.0e11
      N1               | 1760 kg                | compression      || 630  | -   | -    | 105 | 195     | 4.5 | 6.0e11
      N1               | 1761 kg                | compression      || 740  | -   | -    | 125 | 215     | 4.5 | 6.0e11
      N2               | 2500 kg                | compression      || 740  | -   | -    | 125 | 215     | 4.5 | 6.0e11

  - test: The a stages have a PM limit of 5.0 and none for PN
    set: {vehicle.ignition: compression}
    across: pollutant
    value: type1_limit
    examples: |
      stage   || co     | nox    | thc_nox | pm     | pn
      Euro 5a || 500    | 180    | 230     | 5.0    | -
      Euro 6a || 500    | 80     | 170     | 5.0    | -
      B2      || review | review | review  | review | review

  - test: A vehicle without an engine has no tailpipe limit
    set: {vehicle.powertrain: electric}
    across: pollutant
    value: type1_limit
    examples: |
      stage   || co | thc | nmhc | nox | thc_nox | pm | pn
      Euro 5b || -  | -   | -    | -   | -       | -  | -
      Euro 6b || -  | -   | -    | -   | -       | -  | -

  - test: Particulate limits bind diesel and direct injection, and never a gas
    set: {date: 2013-05-14, stage: Euro 6b}
    examples: |
      vehicle.ignition | vehicle.fuels | vehicle.direct_injection | fuel  || limited_pollutants
      positive         | petrol        | yes                      | E5    || co, thc, nmhc, nox, pm, pn
      positive         | petrol        | no                       | E5    || co, thc, nmhc, nox
      positive         | petrol        | -                        | E5    || co, thc, nmhc, nox, pm, pn
      positive         | petrol, e85   | yes                      | E85   || co, thc, nmhc, nox, pm, pn
      positive         | petrol, lpg   | yes                      | LPG-A || co, thc, nmhc, nox
      compression      | diesel        | -                        | B5    || co, nox, thc_nox, pm, pn

  - test: Without the kind of injection, whether PM is limited cannot be told
    set: {vehicle.ignition: positive, vehicle.fuels: petrol, vehicle.direct_injection: "-"}
    with: {fuel: E5, pollutant: pm}
    expect:
      values: {is_limited: missing}
