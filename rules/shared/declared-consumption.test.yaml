# Made-up figures, against items 3.5.2.1 to 3.5.2.3 of the information document.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}
  regeneration: none
  declared: [{fuel: E5, co2: 150 g/km, urban: 8 l/100km, extra_urban: 5 l/100km, combined: 6.3 l/100km}]

tests:
  - test: The unit goes with the fuel
    examples: |
      fuel  || consumption_unit
      E5    || l/100km
      LPG-A || l/100km
      G20   || m3/100km
      H2G20 || m3/100km
      H2    || kg/100km

  - test: Each figure is stated, in that unit
    set: {"declared[0].urban": 8 m3/100km, "declared[0].extra_urban": "-"}
    expect:
      findings:
        information/consumption/E5/urban: fail
        information/consumption/E5/extra_urban: missing
        information/consumption/E5/combined: pass
        plausibility/declared/E5/parts: absent

  - test: At 0.767 kg/l, the declared 150 g/km of CO2 are 0.118 ÷ 0.767 × 0.273 × 150 = 6.3 l/100km
    dossier: {tests: [{test: consumption, fuel: E5, co: 0 g/km, thc: 0 g/km, density: 0.767 kg/l}]}
    examples: |
      tests[0].co2 | declared[0].combined || plausibility/declared/E5/combined
      140 g/km     | 6.1 l/100km          || pass
      140 g/km     | 6.5 l/100km          || pass
      140 g/km     | 6.09 l/100km         || review
      140 g/km     | 6.51 l/100km         || review
      140 g/km     | 6.3 m3/100km         || absent
      140 g/km     | -                    || absent
      160 g/km     | 6.3 l/100km          || absent

  - test: On hydrogen the stated figure is held against the test itself
    dossier:
      vehicle: {fuels: [hydrogen]}
      tests: [{test: consumption, fuel: H2, protocol_result: 1.1 kg/100km}]
      declared: [{fuel: H2}]
    examples: |
      declared[0].combined || plausibility/declared/H2/combined
      1.0 kg/100km         || pass
      0.99 kg/100km        || review

  - test: The combined figure lies between the other two
    examples: |
      declared[0].combined || plausibility/declared/E5/parts
      4.9 l/100km          || review
      5 l/100km            || absent
      8 l/100km            || absent
      8.1 l/100km          || review
