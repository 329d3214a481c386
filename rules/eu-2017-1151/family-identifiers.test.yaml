# Made-up vehicles. The form is that of Annex XXI, point 5.0.
dossier:
  regulation: eu-2017-1151
  date: 2021-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: Letters, a name of up to 15 characters, the WMI and a digit
    examples: |
      information.family_identifiers.ip  | approval  || family_identifier/ip
      IP-XM1_A-WXM-1                     | new_type  || pass
      IP-123456789012345-WXM-0           | extension || pass
      IP-1234567890123456-WXM-0          | new_type  || fail
      RL-XM1_A-WXM-1                     | new_type  || fail
      IP-X.M-WXM-1                       | new_type  || fail
      IP-XM1-WXM-2                       | new_type  || fail
      IP-XM1-WXM                         | new_type  || fail
      IP-13-WXM-2017-0001                | extension || review
      -                                  | new_type  || absent

  - test: Each kind has its letters
    dossier:
      information:
        family_identifiers: {rl: RL-A-WXM-1, rm: RM-A-WXM-1, pr: PR-A-WXM-1, at: AT-A-WXM-1, ev: EV-A-WXM-1}
    expect:
      findings:
        family_identifier/rl: pass
        family_identifier/rm: pass
        family_identifier/pr: pass
        family_identifier/at: pass
        family_identifier/ev: pass

  - test: The form was another before 2019
    set: {information.family_identifiers.ip: IP-13-WXM-2017-0001, stage: Euro 6d}
    examples: |
      date       || family_identifier/ip
      2018-12-31 || review
      2019-01-01 || fail
