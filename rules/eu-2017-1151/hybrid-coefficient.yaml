# KCO2, by which a hybrid's charge-sustaining CO2 is corrected for its battery.
section: consumption
inputs:
  correction_tests:
    label: Measurements for KCO2
    type: list
    shown: correction test {number}
    hint: Of a hybrid. One entry per charge-sustaining test, instead of or beside k_co2.
    cite: "2017/1151: Annex XXI, Sub-Annex 8, Appendix 2, point 2.2"
    fields:
      co2: {label: CO2, unit: g/km, usual: 30 to 700}
      balance: {label: Change of battery energy, unit: Wh/km, minimum: none, usual: -100 to 100, hint: A discharge is negative.}

rules:
  correction_test: {title: A test for KCO2, variable: correction_tests}

  computed_k_co2:
    title: KCO2 from its measurements
    formula: significant(sum(dE * dM for correction_test in correction_tests) / sum(dE * dE for correction_test in correction_tests), 4) * 1 g/Wh
    unit: g/Wh
    where:
      E: correction_test.balance in Wh/km
      M: correction_test.co2 in g/km
      dE: E - mean(E for correction_test in correction_tests)
      dM: M - mean(M for correction_test in correction_tests)
    cite: Annex XXI, Sub-Annex 8, Appendix 2, point 2.3.2
    source: parallel

  hybrid_k_co2:
    title: KCO2, stated or computed; of both, that which gives more CO2
    table: |
      given(correction_tests) | given(run.k_co2) || K
      no                      | any              || run.k_co2
      yes                     | no               || computed_k_co2
      yes                     | yes              || max(run.k_co2, computed_k_co2) if battery_balance < 0 Wh else min(run.k_co2, computed_k_co2)
    quiet: yes
    cite: Annex XXI, Sub-Annex 8, Appendix 2, point 2.3.2
    source: read

  k_co2_approved:
    title: CO2 correction coefficient KCO2
    check: condition/type1/k_co2
    when: is_hybrid and (given(correction_tests) or any(given(run.k_co2) for run in tests))
    where:
      N: count(correction_tests) if given(correction_tests) else 0
      lowest: min(correction_test.balance for correction_test in correction_tests)
      highest: max(correction_test.balance for correction_test in correction_tests)
      spread: >
        min(correction_test.co2 for correction_test in correction_tests if correction_test.balance == highest)
        - max(correction_test.co2 for correction_test in correction_tests if correction_test.balance == lowest)
    outcomes:
      - {missing: 0 < N < 3, say: "KCO2 needs five tests, or three on further conditions. There are {N}."}
      - {pass: N >= 5 and lowest <= 0 Wh/km < highest and spread >= 5 g/km, say: "The {N} tests give {computed_k_co2}."}
      - otherwise: review
        say: The dossier does not show five tests with both signs of the balance, whose extremes are at least 5 g/km apart. Confirm that the authority approved KCO2.
    cite: Annex XXI, Sub-Annex 8, Appendix 2, point 2.2
    source: read
