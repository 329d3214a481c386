# Test runs. Heavy-duty cycles are in heavy-duty.yaml.
inputs:
  tests:
    label: Tests
    type: list
    hint: One entry per run, in the order run.
    by: test
    numbered_by: [test, fuel, condition]
    shown: "{fuel} run {number}{condition}"
    fields:
      test:
        label: Test
        type: choice
        spellings: {Type I: type1, Type II: type2, Type III: type3, Type IV: type4, Type V: type5, Type VI: type6}
      fuel:
        label: Test fuel
        choices: [E0, E5, E10, B0, B5, B7, E85, E75, LPG-A, LPG-B, G20, G25, H2, H2G20, H2G25, electricity,
                  diesel, ethanol, ng, lpg, market LPG, market NG, market H2NG, market H2]
      report: {label: Test report, reference: yes, type: text, hint: The laboratory's reference.}
    variants:
      type1:
        label: Type 1 test
        cite: "692/2008: Annex III"
        stage: as measured, before r, Ki and deterioration
        fields:
          basis:
            label: Basis of the values
            choices: [measured, final]
            default: measured
            hint: Write final if these are the certified values, with every factor applied.
          co: {label: CO, unit: mg/km, usual: 5 to 25000, usual_when: {fuel: {H2: 0 to 25000}}}
          thc: {label: THC, unit: mg/km, usual: 0.5 to 2000, usual_when: {fuel: {H2: 0 to 2000}}}
          nmhc: {label: NMHC, unit: mg/km, usual: 0.3 to 2000, usual_when: {fuel: {"G20, G25, H2G20, H2G25": 0 or 0.15 to 2000, H2: 0 to 2000}}}
          nox: {label: NOx, unit: mg/km, usual: 0.5 to 5000}
          thc_nox: {label: THC+NOx, unit: mg/km, usual: 0.6 to 6000}
          pm: {label: PM, unit: mg/km, usual: 0 or 0.01 to 100}
          pn: {label: PN, unit: "#/km", bare: yes, usual: 5e8 to 1e15}
          petrol_time: {label: Time on petrol in gas mode, unit: s, usual: 0 or 1 to 1200, cite: "692/2008: Annex I, point 1.1.3(g)"}
          fuel_switch_used: {label: Fuel switch used, type: yes/no, cite: "692/2008: Annex I, point 1.1.2.2"}
          hydrogen_share: {label: Hydrogen share of the blend, unit: "%", maximum: 100, usual: 0 or 1 to 60, usual_when: {fuel: {H2: 0 to 100}}, cite: "692/2008: Annex I, point 1.1.2.2"}
          bag:
            label: First bag
            shown: bag 1
            hint: Raw readings, instead of or beside the mass results.
            stage: raw reading
            cite: "692/2008: Annex III, point 3.8"
            fields:
              volume: {label: Diluted volume at 273.2 K and 101.33 kPa, unit: l, minimum: 1000, usual: 10000 to 900000}
              distance: {label: Distance driven, unit: km, above: 0, usual: 3.9 to 11.3, usual_when: {condition: {A: 3.9 to 300}}}
              co2: {label: CO2 in the bag, unit: "%", maximum: 100, usual: 0.1 to 4, usual_when: {fuel: {H2: 0 to 4}, condition: {A: 0.02 to 4}}}
              co: {label: CO in the bag, unit: ppm, usual: 0.3 to 5000, usual_when: {fuel: {H2: 0 to 5000}, condition: {A: 0 to 5000}}}
              thc: {label: THC in the bag, unit: ppm, usual: 1 to 1000, hint: As carbon equivalent.}
              nmhc: {label: NMHC in the bag, unit: ppm, usual: 0.05 to 900, hint: As carbon equivalent.}
              nox: {label: NOx in the bag, unit: ppm, usual: 0.03 to 500, usual_when: {condition: {A: 0 to 500}}}
              h2o: {label: Water in the bag, unit: "%", maximum: 100, usual: 0.3 to 8}
              h2: {label: Hydrogen in the bag, unit: ppm, usual: 0 or 0.5 to 5000}
              air:
                label: Dilution air
                fields:
                  co2: {label: CO2 in the dilution air, unit: "%", maximum: 100, usual: 0.02 to 0.15}
                  co: {label: CO in the dilution air, unit: ppm, usual: 0 to 25}
                  thc: {label: THC in the dilution air, unit: ppm, usual: 0 to 25}
                  nmhc: {label: NMHC in the dilution air, unit: ppm, usual: 0 to 20}
                  nox: {label: NOx in the dilution air, unit: ppm, usual: 0 to 2}
                  h2o: {label: Water in the dilution air, unit: "%", maximum: 100, usual: 0.1 to 4}
              humidity: {label: Relative humidity, unit: "%", maximum: 100, usual: 10 to 95}
              saturation_pressure: {label: Saturation vapour pressure, unit: kPa, above: 0, usual: 1.5 to 5.5}
              pressure: {label: Atmospheric pressure, unit: kPa, above: 0, usual: 75 to 108}
          second_bag: {label: Second bag, shown: bag 2, like: tests.type1.bag}

      type2:
        label: Type 2 test (idle)
        cite: "692/2008: Annex IV, Appendix 1"
        fields:
          co_idle: {label: CO at idle, unit: "%", maximum: 100, usual: 0 or 0.001 to 5}
          co_high_idle: {label: CO at high idle, unit: "%", maximum: 100, usual: 0 or 0.001 to 5}
          high_idle_speed: {label: High idle speed, unit: rpm, usual: 1000 to 5000}
          lambda: {label: Lambda, above: 0, usual: 0.7 to 2.5, or_else: [co2, o2, hc, k1], hint: At high idle. It may be left out if the gas readings are given.}
          co2: {label: CO2 at high idle, unit: "%", maximum: 100, usual: 5 to 17}
          o2: {label: Oxygen at high idle, unit: "%", maximum: 100, usual: 0 or 0.005 to 12}
          hc: {label: HC at high idle, unit: ppm, usual: 0 or 0.5 to 2000, hint: As hexane.}
          k1: {label: Analyser factor K1, above: 0, usual: 0.0004 to 0.0008, hint: From ppm of hexane to per cent of carbon.}
          hydrogen_share: {label: Hydrogen share of the blend, unit: "%", maximum: 100, usual: 0 or 1 to 60, usual_when: {fuel: {H2: 0 to 100}}}

      type3:
        label: Type 3 test (crankcase)
        cite: "692/2008: Annex V"
        fields:
          pressure_idle: {label: Crankcase pressure at idle, unit: kPa, minimum: none, usual: -90 to 10, hint: Less the atmospheric pressure.}
          pressure_cruise: {label: Crankcase pressure at 50 km/h, unit: kPa, minimum: none, usual: -90 to 10, hint: Less the atmospheric pressure.}
          pressure_loaded: {label: Crankcase pressure at 50 km/h and 1.7 times the load, unit: kPa, minimum: none, usual: -90 to 10, hint: Less the atmospheric pressure.}
          bag_inflated: {label: The bag inflated in the additional test, type: yes/no}

      type4:
        label: Type 4 test (evaporation)
        cite: "692/2008: Annex VI"
        fields:
          thc: {label: THC, unit: g/test, usual: 0.02 to 20}

      type5:
        label: Type 5 test (durability)
        cite: "692/2008: Annex VII"
        fields:
          method: {label: Durability method, choices: [whole_vehicle, bench_ageing, assigned]}
          distance: {label: Distance covered or simulated, unit: km, usual: 20000 to 500000}
          fresh:
            label: Emissions before ageing
            fields:
              co: {label: CO, unit: mg/km, usual: 5 to 25000, usual_when: {fuel: {H2: 0 to 25000}}}
              thc: {label: THC, unit: mg/km, usual: 0.5 to 2000, usual_when: {fuel: {H2: 0 to 2000}}}
              nmhc: {label: NMHC, unit: mg/km, usual: 0 or 0.15 to 2000}
              nox: {label: NOx, unit: mg/km, usual: 0.5 to 5000}
              thc_nox: {label: THC+NOx, unit: mg/km, usual: 0.6 to 6000}
              pm: {label: PM, unit: mg/km, usual: 0 or 0.01 to 100}
              pn: {label: PN, unit: "#/km", bare: yes, usual: 5e8 to 1e15}
          aged: {label: Emissions after ageing, like: tests.type5.fresh}

      type6:
        label: Type 6 test (low temperature)
        cite: "692/2008: Annex VIII"
        stage: as measured
        fields:
          co: {label: CO, unit: g/km, usual: 0.1 to 90}
          thc: {label: THC, unit: g/km, usual: 0.02 to 15}

      obd:
        label: On-board diagnostics
        cite: "692/2008: Annex XI"
        hint: For each pollutant, the highest emission that a fault reached before the indicator lit. UN R49 asks for the report instead.
        fields:
          co: {label: CO, unit: mg/km, usual: 20 to 15000}
          nmhc: {label: NMHC, unit: mg/km, usual: 2 to 1900}
          nox: {label: NOx, unit: mg/km, usual: 3 to 2900}
          pm: {label: PM, unit: mg/km, usual: 0.15 to 140}
          ratios:
            label: In-use performance ratios
            hint: The lowest ratio in each group of monitors.
            fields:
              cold_start: {label: Ratio of the secondary air and cold-start monitors, usual: 0.02 to 15}
              evaporative: {label: Ratio of the evaporative purge monitor, usual: 0.02 to 15}
              nox_aftertreatment: {label: Ratio of the NOx after-treatment monitor, usual: 0.02 to 15}
              other_monitors: {label: Ratio of all other monitors, usual: 0.02 to 15}

      in_service:
        label: In-service conformity
        cite: "692/2008: Annex II"
        hint: The manufacturer's programme, and the highest results if cars have been sampled. UN R49 asks for the report instead.
        fields:
          period: {label: Age of vehicles covered, unit: years, usual: 1 to 20}
          distance: {label: Distance covered by the programme, unit: km, usual: 10000 to 1000000}
          interval: {label: Time between checks, unit: months, above: 0, usual: 1 to 60}
          vehicles: {label: Vehicles tested per family, type: count, usual: 1 to 500}
          highest: {label: Highest results in service, like: tests.type5.fresh}

      smoke:
        label: Smoke opacity
        cite: "692/2008: Annex IV, Appendix 2"
        hint: One entry per steady speed. Give the free acceleration reading on one of them.
        fields:
          speed: {label: Engine speed, unit: rpm, minimum: 100, usual: 600 to 7000}
          absorption: {label: Absorption at steady speed, unit: 1/m, usual: 0 or 0.005 to 4.9}
          free_acceleration: {label: Absorption in free acceleration, unit: 1/m, usual: 0 or 0.005 to 4.9}

      consumption:
        label: CO2, fuel and electric energy
        cite: "692/2008: Annex XII; R101: Annex 6"
        stage: as measured, before Ki
        fields:
          condition: {label: State of charge, choices: [A, B], hint: "Plug-in hybrids: A is fully charged, B at minimum charge."}
          co2: {label: CO2, unit: g/km, usual: 30 to 700, usual_when: {fuel: {"H2, electricity": 0 to 10}, condition: {A: 0 or 1 to 700}}}
          co: {label: CO, unit: g/km, usual: 0.005 to 4.9, usual_when: {fuel: {"H2, electricity": 0 to 4.9}, condition: {A: 0 to 4.9}}}
          thc: {label: THC, unit: g/km, usual: 0.0005 to 0.49, usual_when: {fuel: {"H2, electricity": 0 to 0.49}, condition: {A: 0 to 0.49}}}
          density: {label: Density at 15 °C, unit: kg/l, minimum: 0.0001, maximum: 1, usual: 0.7 to 0.9, usual_when: {fuel: {"LPG-A, LPG-B": 0.49 to 0.6, "G20, G25, H2G20, H2G25": 0.0003 to 0.0009}}}
          hc_ratio: {label: H/C ratio of the LPG, above: 0, usual: 2.3 to 2.7, hint: Only if the correction factor is asked for.}
          hydrogen_share: {label: Hydrogen share of the blend, unit: "%", maximum: 100, usual: 0 or 1 to 60, usual_when: {fuel: {H2: 0 to 100}}}
          tank_volume: {label: Inner volume of the hydrogen tank, unit: m3, above: 0, usual: 0.01 to 0.6}
          distance: {label: Distance of the test, unit: km, above: 0, usual: 10.7 to 11.3, usual_when: {fuel: {electricity: 10.7 to 22.6}, condition: {A: 10.7 to 300}}}
          pressure_before: {label: Tank pressure before, unit: bar, usual: 5 to 900}
          temperature_before: {label: Tank temperature before, unit: K, above: 0, usual: 233 to 353}
          pressure_after: {label: Tank pressure after, unit: bar, usual: 5 to 900}
          temperature_after: {label: Tank temperature after, unit: K, above: 0, usual: 233 to 353}
          h2o: {label: Water emitted, unit: g/km, usual: 30 to 600}
          h2: {label: Hydrogen emitted, unit: g/km, usual: 0 or 0.002 to 10}
          protocol: {label: Standard protocol used, type: text, hint: Such as SAE J2572.}
          protocol_result: {label: Hydrogen consumption by that protocol, unit: kg/100km, usual: 0.3 to 7}
          authority_agreed: {label: The authority agreed to the method, type: yes/no}
          electric_energy: {label: Electric energy consumption, unit: Wh/km, usual: 20 to 700, usual_when: {condition: {B: 0 or 1 to 700}}}
          charge_energy: {label: Energy taken from the mains, unit: Wh, usual: 200 to 150000, usual_when: {condition: {B: 0 or 10 to 9000}}}
          electric_range: {label: Electric range, unit: km, usual: 2 to 1000}
          ovc_range: {label: Range on external charge, unit: km, usual: 2 to 1000, hint: Only if condition A ran over repeated cycles.}
          gear_shift: {label: Gear changes, choices: [prescribed_points, handbook, automatic_cycle], cite: "R101: Annex 8, paragraph 1.4"}
          bag: {label: First bag, shown: bag 1, like: tests.type1.bag}
          second_bag: {label: Second bag, shown: bag 2, like: tests.type1.bag}

      engine_power:
        label: Engine power
        cite: "692/2008: Annex XX"
        hint: It is measured on market fuel; as the fuel, name the reference fuel of the same kind.
        fields:
          net_power: {label: Measured net power, unit: kW, usual: 4 to 1500}
          thirty_minute_power: {label: Measured 30-minute power, unit: kW, usual: 4 to 1500}

      production:
        label: Conformity of production
        cite: "692/2008: Annex I, point 4.9.1 or R49: paragraph 8.3.2.6"
        hint: Only the choice of fuel is checked. A market gas needs its analysis.
