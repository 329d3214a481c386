# Test runs. Heavy-duty cycles are in inputs-heavy-duty.yaml.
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
      report: {label: Test report, type: text, hint: The laboratory's reference.}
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
          co: {label: CO, unit: mg/km}
          thc: {label: THC, unit: mg/km}
          nmhc: {label: NMHC, unit: mg/km}
          nox: {label: NOx, unit: mg/km}
          thc_nox: {label: THC+NOx, unit: mg/km}
          pm: {label: PM, unit: mg/km}
          pn: {label: PN, unit: "#/km", bare: yes}
          petrol_time: {label: Time on petrol in gas mode, unit: s, cite: "692/2008: Annex I, point 1.1.3(g)"}
          fuel_switch_used: {label: Fuel switch used, type: yes/no, cite: "692/2008: Annex I, point 1.1.2.2"}
          hydrogen_share: {label: Hydrogen share of the blend, unit: "%", maximum: 100, cite: "692/2008: Annex I, point 1.1.2.2"}
          bag:
            label: First bag
            shown: bag 1
            hint: Raw readings, instead of or beside the mass results.
            stage: raw reading
            cite: "692/2008: Annex III, point 3.8"
            fields:
              volume: {label: Diluted volume at 273.2 K and 101.33 kPa, unit: l, minimum: 1000}
              distance: {label: Distance driven, unit: km, above: 0}
              co2: {label: CO2 in the bag, unit: "%", maximum: 100}
              co: {label: CO in the bag, unit: ppm}
              thc: {label: THC in the bag, unit: ppm, hint: As carbon equivalent.}
              nmhc: {label: NMHC in the bag, unit: ppm, hint: As carbon equivalent.}
              nox: {label: NOx in the bag, unit: ppm}
              h2o: {label: Water in the bag, unit: "%", maximum: 100}
              h2: {label: Hydrogen in the bag, unit: ppm}
              air:
                label: Dilution air
                fields:
                  co2: {label: CO2 in the dilution air, unit: "%", maximum: 100}
                  co: {label: CO in the dilution air, unit: ppm}
                  thc: {label: THC in the dilution air, unit: ppm}
                  nmhc: {label: NMHC in the dilution air, unit: ppm}
                  nox: {label: NOx in the dilution air, unit: ppm}
                  h2o: {label: Water in the dilution air, unit: "%", maximum: 100}
              humidity: {label: Relative humidity, unit: "%", maximum: 100}
              saturation_pressure: {label: Saturation vapour pressure, unit: kPa, above: 0}
              pressure: {label: Atmospheric pressure, unit: kPa, above: 0}
          second_bag: {label: Second bag, shown: bag 2, like: tests.type1.bag}

      type2:
        label: Type 2 test (idle)
        cite: "692/2008: Annex IV, Appendix 1"
        fields:
          co_idle: {label: CO at idle, unit: "%", maximum: 100}
          co_high_idle: {label: CO at high idle, unit: "%", maximum: 100}
          high_idle_speed: {label: High idle speed, unit: rpm}
          lambda: {label: Lambda, above: 0, hint: At high idle. It may be left out if the gas readings are given.}
          co2: {label: CO2 at high idle, unit: "%", maximum: 100}
          o2: {label: Oxygen at high idle, unit: "%", maximum: 100}
          hc: {label: HC at high idle, unit: ppm, hint: As hexane.}
          k1: {label: Analyser factor K1, above: 0, hint: From ppm of hexane to per cent of carbon.}
          hydrogen_share: {label: Hydrogen share of the blend, unit: "%", maximum: 100}

      type3:
        label: Type 3 test (crankcase)
        cite: "692/2008: Annex V"
        fields:
          pressure_idle: {label: Crankcase pressure at idle, unit: kPa, minimum: none, hint: Less the atmospheric pressure.}
          pressure_cruise: {label: Crankcase pressure at 50 km/h, unit: kPa, minimum: none, hint: Less the atmospheric pressure.}
          pressure_loaded: {label: Crankcase pressure at 50 km/h and 1.7 times the load, unit: kPa, minimum: none, hint: Less the atmospheric pressure.}
          bag_inflated: {label: The bag inflated in the additional test, type: yes/no}

      type4:
        label: Type 4 test (evaporation)
        cite: "692/2008: Annex VI"
        fields:
          thc: {label: THC, unit: g/test}

      type5:
        label: Type 5 test (durability)
        cite: "692/2008: Annex VII"
        fields:
          method: {label: Durability method, choices: [whole_vehicle, bench_ageing, assigned]}
          distance: {label: Distance covered or simulated, unit: km}
          fresh:
            label: Emissions before ageing
            fields:
              co: {label: CO, unit: mg/km}
              thc: {label: THC, unit: mg/km}
              nmhc: {label: NMHC, unit: mg/km}
              nox: {label: NOx, unit: mg/km}
              thc_nox: {label: THC+NOx, unit: mg/km}
              pm: {label: PM, unit: mg/km}
              pn: {label: PN, unit: "#/km", bare: yes}
          aged: {label: Emissions after ageing, like: tests.type5.fresh}

      type6:
        label: Type 6 test (low temperature)
        cite: "692/2008: Annex VIII"
        stage: as measured
        fields:
          co: {label: CO, unit: g/km}
          thc: {label: THC, unit: g/km}

      obd:
        label: On-board diagnostics
        cite: "692/2008: Annex XI"
        hint: For each pollutant, the highest emission that a fault reached before the indicator lit. UN R49 asks for the report instead.
        fields:
          co: {label: CO, unit: mg/km}
          nmhc: {label: NMHC, unit: mg/km}
          nox: {label: NOx, unit: mg/km}
          pm: {label: PM, unit: mg/km}
          ratios:
            label: In-use performance ratios
            hint: The lowest ratio in each group of monitors.
            fields:
              cold_start: {label: Ratio of the secondary air and cold-start monitors}
              evaporative: {label: Ratio of the evaporative purge monitor}
              nox_aftertreatment: {label: Ratio of the NOx after-treatment monitor}
              other_monitors: {label: Ratio of all other monitors}

      in_service:
        label: In-service conformity
        cite: "692/2008: Annex II"
        hint: The manufacturer's programme, and the highest results if cars have been sampled. UN R49 asks for the report instead.
        fields:
          period: {label: Age of vehicles covered, unit: years}
          distance: {label: Distance covered by the programme, unit: km}
          interval: {label: Time between checks, unit: months, above: 0}
          vehicles: {label: Vehicles tested per family, type: count}
          highest: {label: Highest results in service, like: tests.type5.fresh}

      smoke:
        label: Smoke opacity
        cite: "692/2008: Annex IV, Appendix 2"
        hint: One entry per steady speed. Give the free acceleration reading on one of them.
        fields:
          speed: {label: Engine speed, unit: rpm, minimum: 100}
          absorption: {label: Absorption at steady speed, unit: 1/m}
          free_acceleration: {label: Absorption in free acceleration, unit: 1/m}

      consumption:
        label: CO2, fuel and electric energy
        cite: "692/2008: Annex XII; R101: Annex 6"
        stage: as measured, before Ki
        fields:
          condition: {label: State of charge, choices: [A, B], hint: "Plug-in hybrids: A is fully charged, B at minimum charge."}
          co2: {label: CO2, unit: g/km}
          co: {label: CO, unit: g/km}
          thc: {label: THC, unit: g/km}
          density: {label: Density at 15 °C, unit: kg/l, minimum: 0.0001, maximum: 1}
          hc_ratio: {label: H/C ratio of the LPG, above: 0, hint: Only if the correction factor is asked for.}
          hydrogen_share: {label: Hydrogen share of the blend, unit: "%", maximum: 100}
          tank_volume: {label: Inner volume of the hydrogen tank, unit: m3, above: 0}
          distance: {label: Distance of the test, unit: km, above: 0}
          pressure_before: {label: Tank pressure before, unit: bar}
          temperature_before: {label: Tank temperature before, unit: K, above: 0}
          pressure_after: {label: Tank pressure after, unit: bar}
          temperature_after: {label: Tank temperature after, unit: K, above: 0}
          h2o: {label: Water emitted, unit: g/km}
          h2: {label: Hydrogen emitted, unit: g/km}
          protocol: {label: Standard protocol used, type: text, hint: Such as SAE J2572.}
          protocol_result: {label: Hydrogen consumption by that protocol, unit: kg/100km}
          authority_agreed: {label: The authority agreed to the method, type: yes/no}
          electric_energy: {label: Electric energy consumption, unit: Wh/km}
          charge_energy: {label: Energy taken from the mains, unit: Wh}
          electric_range: {label: Electric range, unit: km}
          ovc_range: {label: Range on external charge, unit: km, hint: Only if condition A ran over repeated cycles.}
          gear_shift: {label: Gear changes, choices: [prescribed_points, handbook, automatic_cycle], cite: "R101: Annex 8, paragraph 1.4"}
          bag: {label: First bag, shown: bag 1, like: tests.type1.bag}
          second_bag: {label: Second bag, shown: bag 2, like: tests.type1.bag}

      engine_power:
        label: Engine power
        cite: "692/2008: Annex XX"
        hint: It is measured on market fuel; as the fuel, name the reference fuel of the same kind.
        fields:
          net_power: {label: Measured net power, unit: kW}
          thirty_minute_power: {label: Measured 30-minute power, unit: kW}

      production:
        label: Conformity of production
        cite: "692/2008: Annex I, point 4.9.1 or R49: paragraph 8.3.2.6"
        hint: Only the choice of fuel is checked. A market gas needs its analysis.
