# Made-up numbers.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: &vehicle {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes, turbocharged: yes}
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
  regeneration: none
  atct_factor: 1
  tests: []

tests:
  - test: The form of the number, and its character
    examples: |
      information.approval_number      || approval_number
      e13*715/2007*2018/1832AP*0017*00 || pass
      e4*715/2007*2018/1832AP*00007*00 || pass
      e4*715/2007*2018/1832AP*00007*02 || review
      e4*715/2007*2018/1832AJ*00007*00 || fail
      e4*715/2007*2018/1832AP*007*00   || fail
      e4*595/2009*2018/1832AP*0007*00  || fail
      -                                || absent

  - test: A stated character or OBD stage must be that of the stage
    examples: |
      information.approval_character | vehicle.obd_stage || approval_character
      AP                             | Euro 6-2          || pass
      -                              | -                 || pass
      AQ                             | -                 || fail
      AP                             | Euro 6-1          || fail

  - test: A Californian certificate gives AZ, to a small-volume manufacturer only
    set: {information.california_certificate: A-1}
    examples: |
      vehicle.small_volume || approval_character/california | character_due
      yes                  || review                        | AZ
      no                   || fail                          | AZ

  - test: A family identifier
    examples: |
      information.family_identifiers.ip || family_identifier/ip
      IP-XM1_0123456789A-WXM-1          || pass
      IP-XM1_0123456789AB-WXM-1         || fail
      RL-XM1-WXM-0                      || fail
      IP-XM1-WXM-2                      || fail

  - test: Where Appendix 6 has no character, none is said to be carried
    examples: |
      stage           | vehicle.fuels || approval_character
      Euro 6e         | petrol        || absent
      Euro 6d-ISC-FCM | ng, h2ng      || absent

  - test: The number names an act that has its character
    examples: |
      date       | stage           | information.approval_number     || approval_number
      2022-03-01 | Euro 6d-ISC-FCM | e4*715/2007*2017/1347AP*0007*00 || review
      2022-03-01 | Euro 6d-ISC-FCM | e4*715/2007*2020/49AP*0007*00   || pass
      2023-02-28 | Euro 6d-ISC-FCM | e4*715/2007*2023/443AP*0007*00  || review
      2023-03-01 | Euro 6d-ISC-FCM | e4*715/2007*2023/443AP*0007*00  || pass
      2024-03-01 | Euro 6e         | e4*715/2007*2018/1832EA*0007*00 || review
      2024-03-01 | Euro 6e         | e4*715/2007*2023/443EA*0007*00  || pass
