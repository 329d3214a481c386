# Results on petrol that are not judged because the petrol counts as a reserve.
section: evidence
words:
  type4_thc: Evaporative emissions
  cold_co: CO at low temperature
  cold_thc: THC at low temperature
  obd_co: CO in the OBD test
  obd_nmhc: NMHC in the OBD test
  obd_nox: NOx in the OBD test
rules:
  petrol_limits:
    title: The limits that a reserve of petrol switches off
    list: |
      result       | test [word] | pollutant [word] | limit
      co_idle      | type2       | co_idle          | idle_limit(pollutant="co_idle")
      co_high_idle | type2       | co_high_idle     | idle_limit(pollutant="co_high_idle")
      type4_thc    | type4       | thc              | evaporative_limit
      cold_co      | type6       | co               | cold_limit(pollutant="co")
      cold_thc     | type6       | thc              | cold_limit(pollutant="thc")
      obd_co       | obd         | co               | obd_threshold(pollutant="co")
      obd_nmhc     | obd         | nmhc             | obd_threshold(pollutant="nmhc")
      obd_nox      | obd         | nox              | obd_threshold(pollutant="nox")

  reserve_petrols:
    title: The reference petrols, where petrol counts as a reserve
    formula: each(fuel for fuel in possible_fuels(test="type1") if kind_of_fuel == "petrol" and petrol_is_reserve)

  petrol_result_not_judged:
    title: High result that was not judged
    check: contradiction/{line.test}/{fuel}/{line.pollutant}
    cross_check: yes
    decidable: yes
    for_each:
      fuel: reserve_petrols
      line: petrol_limits
    where: {results: "each(run[line.pollutant] for run in runs(test=line.test) if given(run[line.pollutant]))"}
    outcomes:
      - review: any(result > line.limit for result in results)
        say: "{results} is above the limit of {line.limit}, but petrol counts as a reserve, so it was not judged. Confirm the petrol tank and its use."
    cite: Annex I, Figure I.2.4
    source: read
