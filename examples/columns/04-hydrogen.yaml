# Made-up example. Column 4 of Figure I.2.4: a hydrogen combustion engine. It passes.
format: 1
id: XM4-H-01
regulation: eu-692-2008
date: 2013-05-14                # of the application; it picks the law in force
approval: new_type
stage: Euro 5b

vehicle:
  manufacturer: Example Motors
  type: XM4
  category: M1
  reference_mass: 1420 kg
  powertrain: combustion
  ignition: positive
  fuels: [hydrogen]
  secondary_air: no
  obd_stage: Euro 5+
  daytime_lamps: {required: yes, on_during_tests: yes, highest_consumption: yes, documentation: Lamp report XM-L-04}

deterioration: assigned
regeneration: none

tests:
  # Type 1 results are as measured, before any factor.
  - {test: type1, fuel: H2, nox: 21 mg/km}   # on hydrogen only NOx is determined
  - {test: type5, fuel: H2, method: assigned}
  - {test: obd, fuel: H2, nox: 190 mg/km, ratios: {other_monitors: 0.41}}
  - {test: in_service, fuel: H2, period: 5 years, distance: 100000 km, interval: 18 months, vehicles: 3}
  - {test: consumption, fuel: H2, h2o: 160 g/km, h2: 0.2 g/km, authority_agreed: yes}

fuel_analyses:                  # each a file beside this one, or written in place
  - ../fuels/hydrogen-engine.yaml

declared:
  - {fuel: H2, urban: 2.4 kg/100km, extra_urban: 1.5 kg/100km, combined: 1.8 kg/100km}

information:                    # Appendix 3
  fuels: [hydrogen]
  hydrogen_system:
    fitted: yes
    approval_number: e0*79/2009*0001*00
    ecu_make: Example Gas
    ecu_type: EG-7
    adjustments: None; the unit is sealed
    layout: Drawing XM-3410
    symbol: Drawing XM-3411
