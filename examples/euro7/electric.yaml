# Made-up example. A battery electric car under Euro 7. It passes.
format: 1
id: X7-E-01
regulation: eu-2024-1257
date: 2026-12-01                # of the application; it picks the law in force
approval: new_type
stage: Euro 7

vehicle:
  manufacturer: Example Motors
  type: X7E
  category: M1
  mass_in_running_order: 1820 kg
  powertrain: electric
  fuels: [electricity]
  power: 150 kW
  top_speed: 160 km/h

road_loads:
  H: {test_mass: 1985 kg, f0: 132.8 N, f1: 0.44 N/(km/h), f2: 0.02910 N/(km/h)2}

tests:
  - test: type1
    fuel: electricity
    procedure: shortened        # two dynamic segments, each followed by one at constant speed
    constant_speed: 100 km/h
    usable_energy: 58240 Wh     # all that the battery gave until the break-off
    remaining_energy: 3900 Wh   # after the second dynamic segment
    charge_energy: 65480 Wh
    cycles:                     # the whole cycle of each dynamic segment; a discharge is negative
      - phases:
          low:        {distance: 3.094 km, battery: -398 Wh}
          medium:     {distance: 4.752 km, battery: -579 Wh}
          high:       {distance: 7.160 km, battery: -951 Wh}
          extra_high: {distance: 8.249 km, battery: -1542 Wh}
      - phases:
          low:        {distance: 3.096 km, battery: -352 Wh}
          medium:     {distance: 4.754 km, battery: -548 Wh}
          high:       {distance: 7.156 km, battery: -922 Wh}
          extra_high: {distance: 8.251 km, battery: -1511 Wh}
    validity: {start_temperature: 23.1 °C, lowest_temperature: 22.4 °C, highest_temperature: 24.2 °C,
               soak_temperature: 23.4 °C, run_in: 1150 km, excursions: 0, iwr: 0.4 %, rmsse: 0.41 km/h}
  - {test: engine_power, fuel: electricity, net_power: 150 kW, thirty_minute_power: 70 kW}
  - {test: brakes, pm10: 1.9 mg/km}
  - {test: cold_range, electric_range: 281 km}
  - {test: battery, age: 4 years, odometer: 90000 km, energy: 91 %}    # optional: the declaration is what is due

declared:
  - {fuel: electricity, electric_energy: 162.0 Wh/km, electric_range: 404.0 km}

declarations:                   # the day on which each was signed
  obm: 2026-11-20
  battery: 2026-11-20
  anti_tampering: 2026-11-20
documentation: {anti_tampering: 2026-11-20, manipulation: 2026-11-20}
monitoring: {family: OBM-X7E-01, demonstrated: 2026-11-24, character: OA}
passport: {issued: yes, accessible_for: 20 years}

information:
  approval_number: e2*2025/1706*2025/1706MC*00003*00
  emission_character: FL

# What a program cannot judge, a person decides. An authority can keep these in a file of its own (--decisions).
decisions:
  - {finding: condition/type1/dynamometer, by: Example Authority, date: 2027-01-12, outcome: accept,
     reason: Road load and driving checked in the test reports.}
  - {finding: electrified/other_values, by: Example Authority, date: 2027-01-12, outcome: accept,
     reason: City and phase values checked in the test report.}
