# Made-up vehicles, against Regulation 136/2014.
dossier:
  regulation: eu-692-2008
  date: 2014-03-05
  approval: new_type
  stage: Euro 6c
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: From 5 March 2014 the final stage takes the character ZD
    set: {vehicle.obd_stage: Euro 6-2}
    examples: |
      date       || characters.character
      2014-03-04 || ZA
      2014-03-05 || ZD

  - test: Characters W to ZF
    examples: |
      stage   | vehicle.obd_stage | vehicle.ignition | vehicle.category | vehicle.reference_mass || characters.character | characters.last_registration
      Euro 6b | Euro 6-1          | positive         | M1               | 1420 kg                || W                    | 2018-08-31
      Euro 6b | Euro 6-1          | positive         | N1               | 1305 kg                || W                    | 2018-08-31
      Euro 6b | Euro 6-1          | compression      | M1               | 1420 kg                || W                    | 2018-08-31
      Euro 6b | Euro 6-1          | compression      | N1               | 1305 kg                || W                    | 2018-08-31
      Euro 6b | Euro 6-1          | positive         | N1               | 1760 kg                || X                    | 2019-08-31
      Euro 6b | Euro 6-1          | compression      | N1               | 1760 kg                || X                    | 2019-08-31
      Euro 6b | Euro 6-1          | positive         | N1               | 1761 kg                || Y                    | 2019-08-31
      Euro 6b | Euro 6-1          | positive         | N2               | 2500 kg                || Y                    | 2019-08-31
      Euro 6b | Euro 6-1          | compression      | N1               | 1761 kg                || Y                    | 2019-08-31
      Euro 6b | Euro 6-1          | compression      | N2               | 2500 kg                || Y                    | 2019-08-31
      Euro 6c | Euro 6-2          | positive         | M1               | 1420 kg                || ZD                   | -
      Euro 6c | Euro 6-2          | positive         | N1               | 1305 kg                || ZD                   | -
      Euro 6c | Euro 6-2          | compression      | M1               | 1420 kg                || ZD                   | -
      Euro 6c | Euro 6-2          | compression      | N1               | 1305 kg                || ZD                   | -
      Euro 6c | Euro 6-2          | positive         | N1               | 1760 kg                || ZE                   | -
      Euro 6c | Euro 6-2          | compression      | N1               | 1760 kg                || ZE                   | -
      Euro 6c | Euro 6-2          | positive         | N1               | 1761 kg                || ZF                   | -
      Euro 6c | Euro 6-2          | positive         | N2               | 2500 kg                || ZF                   | -
      Euro 6c | Euro 6-2          | compression      | N1               | 1761 kg                || ZF                   | -
      Euro 6c | Euro 6-2          | compression      | N2               | 2500 kg                || ZF                   | -
      Euro 6c | Euro 6-1          | positive         | M1               | 1420 kg                || ZA                   | 2018-08-31
      Euro 6c | Euro 6-1          | positive         | N1               | 1305 kg                || ZA                   | 2018-08-31
      Euro 6c | Euro 6-1          | compression      | M1               | 1420 kg                || ZA                   | 2018-08-31
      Euro 6c | Euro 6-1          | compression      | N1               | 1305 kg                || ZA                   | 2018-08-31
      Euro 6c | Euro 6-1          | positive         | N1               | 1760 kg                || ZB                   | 2019-08-31
      Euro 6c | Euro 6-1          | compression      | N1               | 1760 kg                || ZB                   | 2019-08-31
      Euro 6c | Euro 6-1          | positive         | N1               | 1761 kg                || ZC                   | 2019-08-31
      Euro 6c | Euro 6-1          | positive         | N2               | 2500 kg                || ZC                   | 2019-08-31
      Euro 6c | Euro 6-1          | compression      | N1               | 1761 kg                || ZC                   | 2019-08-31
      Euro 6c | Euro 6-1          | compression      | N2               | 2500 kg                || ZC                   | 2019-08-31

  - test: The items of a pure electric vehicle
    dossier:
      vehicle: {powertrain: electric, ignition: ~, fuels: [electricity]}
      information: {motor: {net_power: 80 kW, thirty_minute_power: 50 kW}}
      declared: [{fuel: electricity, electric_energy: 150 Wh/km}]
    expect:
      findings:
        information/3.3.1.1.1: pass 80 kW
        information/3.3.1.1.2: pass 50 kW
        information/3.5.3.1/electricity: pass 150 Wh/km
        information/3.5.3/electricity: absent

  - test: The items of a plug-in hybrid are renumbered
    dossier:
      vehicle: {powertrain: plug_in_hybrid}
      declared: [{fuel: E10, electric_energy: 120 Wh/km, electric_energy_a: 170 Wh/km, electric_energy_b: 20 Wh/km}]
    expect:
      findings:
        information/3.5.3.2.1/E10: pass 170 Wh/km
        information/3.5.3.2.2/E10: pass 20 Wh/km
        information/3.5.3.2.3/E10: pass 120 Wh/km
        information/3.5.4.1/E10: absent
