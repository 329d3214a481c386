# Made-up figures, on and just past each bound of paragraph 5.1.10 and Annex 4A.
dossier:
  regulation: un-r49-05
  date: 2025-03-03
  stage: B2
  vehicle: {category: N3, ignition: positive, fuels: [hydrogen]}

tests:
  - test: Which engines each condition binds
    examples: |
      vehicle.fuels | vehicle.ignition || condition/sampling/dew_point | condition/sampling/water_content | condition/run_in/cycles | condition/run_in/co | condition/co_interference/response
      hydrogen      | positive         || missing                      | missing                          | missing                 | missing             | missing
      hydrogen      | compression      || missing                      | missing                          | missing                 | missing             | missing
      ng            | positive         || absent                       | absent                           | missing                 | missing             | missing
      lpg           | positive         || absent                       | absent                           | missing                 | missing             | missing
      diesel        | compression      || absent                       | absent                           | absent                  | absent              | missing
      petrol        | positive         || absent                       | absent                           | absent                  | absent              | absent

  - test: Sampling stays 10 K above the dew point
    set: {test_conditions.sampling.dew_point: 60 °C}
    examples: |
      test_conditions.sampling.temperature || condition/sampling/dew_point
      70 °C                                || pass 10 K
      343.15 K                             || pass 10 K
      69.99 °C                             || fail
      50 °C                                || fail

  - test: The system suits the water content
    examples: |
      test_conditions.sampling.suits_water_content || condition/sampling/water_content
      yes                                          || pass
      no                                           || fail

  - test: The run-in has two cycles or more, and CO rises by 10 % at most
    set: {test_conditions.run_in.co_previous: 0.5 g/kWh}
    examples: |
      test_conditions.run_in.cycles | test_conditions.run_in.co_last || condition/run_in/cycles | condition/run_in/co
      2                             | 0.55 g/kWh                     || pass                    | pass
      1                             | 0.5501 g/kWh                   || fail                    | fail
      3                             | 0.1 g/kWh                      || pass                    | pass
      3                             | <0.1 g/kWh                     || pass                    | pass

  - test: The span gas is from 80 to 100 % of full scale
    across: test_conditions.co_interference.span_gas
    value: condition/co_interference/span_gas
    examples: |
      stage || 79.99 % | 80 % | 100 % | 100.01 %
      B2    || fail    | pass | pass  | fail

  - test: The response is within 2 % of the expected CO or 20 ppm, whichever is larger
    examples: |
      test_conditions.co_interference.expected_co | test_conditions.co_interference.response || condition/co_interference/response
      100 ppm                                     | 20 ppm                                   || pass
      100 ppm                                     | 20.01 ppm                                || fail
      100 ppm                                     | -20.01 ppm                               || fail
      2000 ppm                                    | 40 ppm                                   || pass
      2000 ppm                                    | 40.01 ppm                                || fail
      -                                           | 30 ppm                                   || missing

  - test: The carbon flow check is only recommended
    examples: |
      test_conditions.carbon_flow.conducted || condition/carbon_flow | condition/carbon_flow/agreement
      no                                    || not_applicable        | absent
      -                                     || missing               | absent
      yes                                   || absent                | missing

  - test: A check of which a flow is given is judged
    set: {test_conditions.carbon_flow.conducted: no}
    examples: |
      test_conditions.carbon_flow.in_fuel | test_conditions.carbon_flow.in_exhaust | test_conditions.carbon_flow.in_dilution_system || condition/carbon_flow/agreement
      50 kg/h                             | 53 kg/h                                | 51 kg/h                                        || pass 6 %
      50 kg/h                             | 51 kg/h                                | 53.001 kg/h                                    || review
      53.001 kg/h                         | 50 kg/h                                | 51 kg/h                                        || review
      51 kg/h                             | 53.001 kg/h                            | 50 kg/h                                        || review
      50 kg/h                             | -                                      | -                                              || missing
      -                                   | 50 kg/h                                | -                                              || missing
      -                                   | -                                      | 50 kg/h                                        || missing

  - test: The mode is peak torque, or gives 5 % of CO2
    set: {test_conditions.carbon_flow.conducted: yes}
    examples: |
      test_conditions.carbon_flow.at_peak_torque | test_conditions.carbon_flow.co2 || condition/carbon_flow/mode
      yes                                        | -                               || pass
      no                                         | 5 %                             || pass
      -                                          | 5 %                             || pass
      no                                         | 4.999 %                         || fail
      no                                         | -                               || missing

  - test: The dilution factor is about 15
    set: {test_conditions.carbon_flow.conducted: yes}
    across: test_conditions.carbon_flow.dilution_factor
    value: condition/carbon_flow/dilution
    examples: |
      stage || 14.49  | 14.5 | 15.49 | 15.5   | -
      B2    || review | pass | pass  | review | missing

  - test: For a hydrogen engine the check is made on a diesel engine beforehand
    set: {test_conditions.carbon_flow.conducted: yes}
    examples: |
      vehicle.fuels | test_conditions.carbon_flow.fuel | test_conditions.carbon_flow.before_installation || condition/carbon_flow/diesel_engine
      hydrogen      | diesel                           | yes                                             || pass
      hydrogen      | diesel                           | no                                              || review
      hydrogen      | hydrogen                         | yes                                             || review
      hydrogen      | diesel                           | -                                               || missing
      ng            | ng                               | -                                               || absent

  - test: The fixed molecular masses
    set: {test_conditions.carbon_flow.conducted: yes}
    across: test_conditions.carbon_flow.molecular_mass
    value: condition/carbon_flow/molecular_mass
    examples: |
      test_conditions.carbon_flow.fuel || 28.9   | 28.6   | 28.3   | -
      diesel                           || pass   | review | review | missing
      lpg                              || review | pass   | review | missing
      ng                               || review | review | pass   | missing
      ethanol                          || review | review | review | missing
