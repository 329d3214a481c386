# Made-up vehicles. Figures from Annex VI, Appendix 1, point 6.6.1.8.3.
dossier:
  regulation: eu-2017-1151
  date: 2021-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}
  tests: [{test: type4, fuel: E10, hot_soak: 0.2 g, day1: 0.5 g, day2: 0.45 g, permeability: 0.12 g}]

tests:
  - test: The overflow of a sealed tank is within 0.5 g; one that is given is judged whatever the tank is said to be
    examples: |
      vehicle.sealed_tank | tests[0].puff_loss_overflow || limit/type4/E10/puff_loss_overflow
      yes                 | 0.5 g                       || pass
      yes                 | 0.51 g                      || fail
      yes                 | -0.5 g                      || pass
      yes                 | -0.51 g                     || fail
      yes                 | -                           || missing
      no                  | -                           || absent
      no                  | 0.6 g                       || fail
      -                   | -                           || missing
