# This regulation asks for none of these items, but what the dossier gives must agree with the rest.
section: evidence
rules:
  range_against_tests:
    title: Declared range against the tests
    check: contradiction/declared/{fuel}/electric_range
    cross_check: yes
    for_each: {fuel: electric_fuels_run}
    outcomes:
      - review: information.electric_range > round(measured_range, 0)
        say: "A range of {information.electric_range} is declared, but the tests give only {measured_range}."
    cite: Annex 9
    source: parallel

  hydrogen_against_information:
    title: The fuels against the information document
    check: contradiction/information_hydrogen
    cross_check: yes
    outcomes:
      - review: information.h2ng_system.max_hydrogen != vehicle.max_hydrogen
        say: "The information document gives a maximum hydrogen share of {information.h2ng_system.max_hydrogen}, but the vehicle's is {vehicle.max_hydrogen}."
      - review: '"hydrogen" in vehicle.fuels and not information.hydrogen_system.fitted or is_flex_h2ng and not information.h2ng_system.fitted'
        say: "The fuelling system is said not to be fitted, but the vehicle's fuels are {vehicle.fuels}."
    cite: Annex 1
    source: parallel
