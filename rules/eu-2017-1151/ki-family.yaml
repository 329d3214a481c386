# The family of periodically regenerating systems: a vehicle that takes the Ki measured on another.
section: type1
inputs:
  ki_family:
    label: Ki family
    hint: For a vehicle that takes the Ki measured on another.
    cite: "2017/1151: Annex XXI, point 5.9"
    fields:
      tested_mass: {label: Test mass of the vehicle tested for Ki, unit: kg, minimum: 100, usual: 500 to 5500, hint: This vehicle's is under road_loads.}
      volume: {label: Volume of the regenerating system, unit: l, above: 0, usual: 0.3 to 15, hint: "Of several systems, take the one that differs most."}
      tested_volume: {label: Volume of that system in the vehicle tested, unit: l, above: 0, usual: 0.3 to 15, hint: The catalyst or particulate trap.}
      temperature: {label: Temperature at the regenerating system, unit: °C, usual: 100 to 900, hint: "Of several systems, take the one that differs most."}
      tested_temperature: {label: Temperature at that system in the vehicle tested, unit: °C, usual: 100 to 900, hint: Both at the second highest reference speed.}

rules:
  takes_family_ki: {title: Ki was measured on another vehicle, formula: has_engine and given(ki_family), quiet: yes}

  ki_family_volume:
    title: Ki family, difference in the system's volume
    check: condition/ki/family/volume
    when: takes_family_ki
    value: abs(ki_family.volume - ki_family.tested_volume)
    at_most: ki_family.tested_volume * 0.10
    reading: The 10 % are taken of the volume in the vehicle that was tested for Ki.
    cite: Annex XXI, point 5.9(b)(iii)
    source: read

  ki_family_temperature:
    title: Ki family, difference in the system's temperature
    check: condition/ki/family/temperature
    when: takes_family_ki
    value: abs(ki_family.temperature - ki_family.tested_temperature)
    at_most: 100 °C
    cite: Annex XXI, point 5.9(b)(iv)
    source: read

  heaviest_test_mass:
    title: Highest test mass in the dossier
    formula: max(joined(road_loads.H.test_mass, of_test_vehicles, of_individuals))
    where:
      of_test_vehicles: each(road_load.test_mass for test_vehicle in ["L", "M"] if given(road_load.test_mass))
      of_individuals: each(own_test_mass for individual in individuals if known(own_test_mass))

  ki_family_mass:
    title: Ki family, test mass
    check: condition/ki/family/test_mass
    when: takes_family_ki
    value: heaviest_test_mass
    at_most: ki_family.tested_mass + 250 kg
    cite: Annex XXI, point 5.9(c)
    source: read

  ki_membership:
    title: Member of the Ki family
    check: condition/ki/family
    when: takes_family_ki
    outcomes:
      - otherwise: review
        say: >-
          Ki comes from another vehicle. Confirm that both have the same fuel and combustion process, and regenerating
          systems of the same type, working principle, enclosure, precious metal, substrate and cell density.
    cite: Annex XXI, point 5.9(a) and (b)
    source: read

  ki_family_against_regeneration:
    title: A Ki family, beside no regeneration
    check: contradiction/ki/family
    section: evidence
    cross_check: yes
    when: takes_family_ki
    outcomes:
      - review: given(regeneration.kind)
        say: The dossier describes a Ki family, yet says that nothing regenerates. Give the family's Ki, even if it is 1, or remove ki_family.
    cite: Annex XXI, point 5.9
    source: read
