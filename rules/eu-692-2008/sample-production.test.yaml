# Made-up new diesel cars. The NOx limit is 80 mg/km.
dossier:
  regulation: eu-692-2008
  purpose: production
  date: 2015-03-02
  stage: Euro 6b
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
  vehicle: {manufacturer: Example Motors, type: XM-1, category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  sample:
    - &car {id: V1, test: type1, fuel: B7, nox: 50 mg/km, co2: 125 g/km, declared_co2: 125 g/km}
    - {<<: *car, id: V2}
    - {<<: *car, id: V3}

tests:
  - test: Appendix 2, worked out
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 50 mg/km}
        - {<<: *car, id: V2, nox: 55 mg/km}
        - {<<: *car, id: V3, nox: 60 mg/km}
    with: {test: type1, lot: diesel, pollutant: nox, sample_size: 3}
    expect:
      values: {mean_deviation: about -0.377460, deviation_spread: about 0.074458}

  - test: Appendix 2 passes at -0.80381 and fails at 16.64743
    examples: |
      sample[0].nox | sample[1].nox | sample[2].nox || sample/type1/nox
      50 mg/km      | 55 mg/km      | 60 mg/km      || pass about -5.0694
      70 mg/km      | 84 mg/km      | 95 mg/km      || missing about 0.2315
      66 mg/km      | 74 mg/km      | 82 mg/km      || pass
      68 mg/km      | 76 mg/km      | 84 mg/km      || missing
      97 mg/km      | 100 mg/km     | 103 mg/km     || missing
      99 mg/km      | 100 mg/km     | 101 mg/km     || fail

  - test: Without any spread the side of the limit decides
    examples: |
      sample[0].nox | sample[1].nox | sample[2].nox || sample/type1/nox
      79 mg/km      | 79 mg/km      | 79 mg/km      || pass
      80 mg/km      | 80 mg/km      | 80 mg/km      || missing
      81 mg/km      | 81 mg/km      | 81 mg/km      || fail

  - test: A zero has no logarithm
    examples: |
      sample[0].nox | sample[1].nox | sample[2].nox || sample/type1/nox
      0 mg/km       | 55 mg/km      | 60 mg/km      || review
      0 mg/km       | 0 mg/km       | 0 mg/km       || review

  - test: The numbers of Appendix 2
    examples: |
      sample_size || ratio_numbers.A | ratio_numbers.B
      3           || -0.80381        | 16.64743
      4           || -0.76339        | 7.68627
      5           || -0.72982        | 4.67136
      6           || -0.69962        | 3.25573
      7           || -0.67129        | 2.45431
      8           || -0.64406        | 1.94369
      9           || -0.61750        | 1.59105
      10          || -0.59135        | 1.33295
      11          || -0.56542        | 1.13566
      12          || -0.53960        | 0.97970
      13          || -0.51379        | 0.85307
      14          || -0.48791        | 0.74801
      15          || -0.46191        | 0.65928
      16          || -0.43573        | 0.58321
      17          || -0.40933        | 0.51718
      18          || -0.38266        | 0.45922
      19          || -0.35570        | 0.40788
      20          || -0.32840        | 0.36203
      21          || -0.30072        | 0.32078
      22          || -0.27263        | 0.28343
      23          || -0.24410        | 0.24943
      24          || -0.21509        | 0.21831
      25          || -0.18557        | 0.18970
      26          || -0.15550        | 0.16328
      27          || -0.12483        | 0.13880
      28          || -0.09354        | 0.11603
      29          || -0.06159        | 0.09480
      30          || -0.02892        | 0.07493
      31          || 0.00449         | 0.05629
      32          || 0.03876         | 0.03876
      2           || -               | -

  - test: Appendix 1 passes above 3.327 and fails below -4.724
    dossier:
      standard_deviation: {nox: 0.2}
    expect:
      findings:
        sample/standard_deviation: review
    examples: |
      sample[0].nox | sample[1].nox | sample[2].nox || sample/type1/nox
      50 mg/km      | 55 mg/km      | 60 mg/km      || pass about 5.6619
      70 mg/km      | 84 mg/km      | 95 mg/km      || missing about -0.4355
      64 mg/km      | 64 mg/km      | 64 mg/km      || pass
      64.2 mg/km    | 64.2 mg/km    | 64.2 mg/km    || missing
      109.5 mg/km   | 109.5 mg/km   | 109.5 mg/km   || missing
      109.7 mg/km   | 109.7 mg/km   | 109.7 mg/km   || fail

  - test: The numbers of Appendix 1
    examples: |
      sample_size || wald_numbers.pass_number | wald_numbers.fail_number
      2           || -                        | -
      3           || 3.327                    | -4.724
      31          || 1.479                    | -6.572
      32          || -2.112                   | -2.112

  - test: Deterioration applies
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 59 mg/km}
        - {<<: *car, id: V2, nox: 60 mg/km}
        - {<<: *car, id: V3, nox: 61 mg/km}
    examples: |
      deterioration.nox || sample/type1/nox
      1                 || pass
      2                 || fail

  - test: CO2 may take the fixed coefficient of 0.92
    dossier:
      evolution: {fixed_co2: yes}
      sample:
        - {<<: *car, id: V1, odometer: 10 km, co2: 133 g/km}
        - {<<: *car, id: V2, odometer: 10 km, co2: 134 g/km}
        - {<<: *car, id: V3, odometer: 10 km, co2: 135 g/km}
    examples: |
      evolution.fixed_co2 || sample/type1/co2
      yes                 || pass
      no                  || missing

  - test: The longest run-in depends on the engine
    examples: |
      vehicle.ignition | vehicle.fuels | sample[2].fuel | sample[2].odometer || eligibility/type1/V3
      compression      | diesel        | B7             | 15000 km           || pass
      compression      | diesel        | B7             | 15001 km           || not_applicable
      positive         | petrol        | E10            | 3000 km            || pass
      positive         | petrol        | E10            | 3001 km            || not_applicable
