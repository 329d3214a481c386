# Gas families. Annex I, point 1.1 takes them from Annex 12 of UN R83, so the shared rules apply.
section: family
replace:
  mean_measured:
    title: Mean measured result
    formula: mean(emission for run in high_runs) if given(high_runs) else entry(tests, test="type1", fuel=fuel, vehicle="H")[pollutant]
    where: {high_runs: vehicle_runs(test_vehicle="H")}
  type1_duties:
    title: The findings on a vehicle's own type 1 duties
    formula: joined(each(found for found in test_present if found.test == "type1"), entry_identified, type1_result, petrol_time, fuel_switch, further_type1_duties)
  grounds_of_type1:
    title: The other findings on which a vehicle's type 1 results rest
    formula: joined(scope, further_grounds)
