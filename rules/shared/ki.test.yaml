# A made-up car under UN R101, Annex 10.
dossier:
  regulation: un-r101
  date: 2013-05-14
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no}

tests:
  - test: Where nothing regenerates, Ki is 1
    with: {pollutant: co2}
    set: {regeneration: none}
    expect:
      values: {ki: 1}

  - test: Otherwise it is as stated, and a blank is missing
    with: {pollutant: co2}
    examples: |
      regeneration.co2 || ki
      1.05             || 1.05
      -                || missing
