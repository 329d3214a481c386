# Made-up vans, against Regulation 715/2007, Annex I, Table 1.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: N1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no}

tests:
  - test: The classes of N1 end at 1305 kg and at 1760 kg
    examples: |
      vehicle.reference_mass || vehicle_class
      1305 kg                || N1 I
      1305.1 kg              || N1 II
      1760 kg                || N1 II
      1760.1 kg              || N1 III
