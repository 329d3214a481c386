# The vehicles that the pack covers, their classes, and small-volume manufacturers.
section: vehicle
change_inputs:
  approval: {cite: "2024/1257: Article 10"}
  vehicle.category: {cite: "2024/1257: Article 2"}
  vehicle.mass_in_running_order: {cite: "2024/1257: Article 3(61)"}
  vehicle.small_volume: {cite: "2024/1257: Article 3(48)"}
  vehicle.yearly_registrations:
    hint: Of a small-volume manufacturer, in this category. With those of its group, unless it has its own plant and design centre.
    cite: "2024/1257: Article 3(48)"
inputs:
  vehicle.euro_7ext: {label: Euro 7ext, type: yes/no, default: "no", hint: An N2 vehicle that is derived from an N1 type and meets its requirements., cite: Article 5(2)}
  vehicle.maximum_mass: {label: Maximum mass, unit: kg, minimum: 100, usual: 650 to 45000, cite: Article 5(2)}

rules:
  is_7ext:
    title: The vehicle is a Euro 7ext vehicle
    formula: vehicle.category == "N2" and vehicle.euro_7ext and 3500 kg < vehicle.maximum_mass <= 5000 kg
    cite: Article 5(2)
    source: read

  is_light_duty:
    title: The requirements for cars and vans apply
    formula: vehicle.category in ["M1", "N1"] or is_7ext
    quiet: yes

  class_mass: {title: The mass that gives a van its class, formula: vehicle.mass_in_running_order, quiet: yes}

  heavy_duty:
    title: What a heavy-duty vehicle gets in place of a limit
    formula: review("Heavy-duty vehicles are outside these rules.")
    quiet: yes

  small_volume_bound:
    title: Yearly registrations from which a manufacturer is no small-volume one
    table: |
      vehicle.category || bound
      M1               || 10000
      N1               || 22000
      M2, M3           || 450
      N2, N3           || 6000
    cite: Article 3(48)
    source: read

  ext_against_mass:
    title: The category against the maximum mass
    check: contradiction/maximum_mass
    purposes: [any]
    section: evidence
    cross_check: yes
    outcomes:
      - {review: vehicle.category == "N1" and vehicle.maximum_mass > 3500 kg, say: "A van with a maximum mass of {vehicle.maximum_mass} is not in category N1."}
      - {review: vehicle.euro_7ext and vehicle.category != "N2", say: "Only category N2 can be Euro 7ext, and this vehicle is {vehicle.category}."}
      - {review: vehicle.maximum_mass < vehicle.mass_in_running_order, say: The maximum mass is below the mass in running order.}
      - {review: vehicle.maximum_mass < road_loads.H.test_mass, say: The maximum mass is below the test mass of vehicle H.}
    cite: Article 5(2)
    source: read

replace:
  scope:
    title: Scope
    check: scope
    purposes: [any]
    outcomes:
      - fail: vehicle.category == "N2" and vehicle.euro_7ext and not is_7ext
        say: "Euro 7ext is for a maximum mass above 3500 kg and up to 5000 kg, not {vehicle.maximum_mass}."
      - pass: is_light_duty
        say: "Category {vehicle.category} is in scope, with the requirements for cars and vans."
      - otherwise: review
        say: >-
          Category {vehicle.category} takes the heavy-duty limits of Annex I, Table 2. Heavy-duty vehicles are outside
          these rules, which hold only M1, N1 and N2 designated as Euro 7ext.
    decidable: no
    cite: "Article 2; Article 5(2); 2025/1707: Article 1"
    source: read

  vehicle_class:
    title: Vehicle class
    table: |
      vehicle.category | is_light_duty | class_mass                        || class [word]
      M1               | yes           | any                               || M
      not M1           | yes           | at most 1280 kg                   || N1 I
      not M1           | yes           | above 1280 kg and at most 1735 kg || N1 II
      not M1           | yes           | above 1735 kg                     || N1 III
      any              | no            | any                               || heavy_duty [formula]
    cite: Annex I, Table 1
    source: read

  small_volume_claim:
    title: Small-volume manufacturer
    check: small_volume
    when: is_small_volume
    value: vehicle.yearly_registrations
    limit: small_volume_bound
    outcomes:
      - {fail: value >= limit, say: "With {value} registrations a year, the manufacturer is no small-volume one. That takes fewer than {limit}."}
      - otherwise: review
        say: >-
          The dossier takes the exemptions of a small-volume manufacturer. Confirm the {value} registrations a year,
          and that the approval follows Articles 4 and 5 of Regulation (EC) No 715/2007 and Regulation (EU) 2017/1151.
    cite: "Article 3(48); Article 8; 2025/1706: Article 17(2)"
    source: read

change:
  is_ultra_small_volume: {cite: "2024/1257: Article 3(49)"}
  extension_criteria: {cite: "2025/1706: Annex I, section 3"}

repeal: [highest_reference_mass, california_certificate]
