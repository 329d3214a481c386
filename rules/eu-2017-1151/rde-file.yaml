# The data exchange file of Annex IIIA, Appendix 8, Tables 1 and 2. Euro 6e prints no layout, so it takes this one.
inputs:
  tests.rde.trip:
    label: Data exchange file of the trip
    type: series
    hint: A CSV file beside the dossier, at 1 Hz.
    cite: "2017/1151: Annex IIIA, Appendix 8"
    layout: {labels: 198, sources: 199, units: 200, clock: time, step: 1 s, no_value: [NaN, NA, N/A, "#N/A", "-", —, 1e10]}
    fields:
      odometer: {label: Odometer at the start, row: 11, unit: km, usual: 100 to 300000}
      category: {label: Category, row: 13, type: text, reference: yes}
      ignition: {label: Ignition, row: 15, type: text, reference: yes, spellings: {PI: positive, SI: positive, CI: compression}}
      power: {label: Rated power, row: 16, unit: kW, reference: yes, usual: 4 to 1500}
      engine_capacity: {label: Engine capacity, row: 18, unit: cm3, reference: yes, spellings: {ccm: cm3}, usual: 300 to 9000}
      fuel_type:
        label: Fuel
        row: 21
        reference: yes
        type: text
        spellings: {Gasoline: petrol, Petrol: petrol, Diesel: diesel, Biodiesel: diesel, LPG: lpg, NG: ng, CNG: ng, Biomethane: ng, Ethanol: e85, E85: e85, Hydrogen: hydrogen}
      wltp_co2:
        label: WLTP CO2 of the vehicle tested
        fields:
          combined: {label: Whole cycle, row: 27, unit: g/km, usual: 40 to 700, usual_when: {fuel: {H2: 0 to 10}, vehicle.powertrain: {plug_in_hybrid: 5 to 700}}}
          low: {label: Low, row: 28, unit: g/km, usual: 20 to 900}
          medium: {label: Medium, row: 29, unit: g/km, usual: 20 to 700}
          high: {label: High, row: 30, unit: g/km, usual: 40 to 700}
          extra_high: {label: Extra high, row: 31, unit: g/km, usual: 40 to 700}
          sustaining: {label: Charge-sustaining CO2, row: 50, unit: g/km, usual: 0 or 40 to 700}
      test_mass: {label: Test mass, row: 32, unit: kg, usual: 500 to 7500}
      powertrain:
        label: Powertrain
        row: 40
        reference: yes
        type: text
        spellings: {ICE: combustion, HEV: hybrid, NOVC-HEV: hybrid, PHEV: plug_in_hybrid, OVC-HEV: plug_in_hybrid}
      start: {label: Engine at the start, row: 42, type: text, reference: yes, spellings: {Cold: cold, Warm: hot, Hot: hot}}
      flow_source: {label: Source of the exhaust flow, row: 54, type: text}
      highest_soak_temperature: {label: Highest soak temperature, row: 63, unit: °C, minimum: none, usual: -30 to 50}
      lowest_soak_temperature: {label: Lowest soak temperature, row: 64, unit: °C, minimum: none, usual: -30 to 50}
      soak_extended: {label: Soak in extended conditions, row: 65, type: text}
      span_gas:
        label: Span gas
        fields:
          co: {label: CO, row: 86, unit: ppm, usual: 0 or 10 to 200000}
          co2: {label: CO2, row: 87, unit: ppm, usual: 10000 to 300000}
          nitric_oxide: {label: NO, row: 88, unit: ppm, usual: 0 or 10 to 200000}
          no2: {label: NO2, row: 89, unit: ppm, usual: 0 or 10 to 200000}
      zero_before:
        label: Zero response before the trip
        fields:
          thc: {label: THC, row: 96, unit: ppm, minimum: none, usual: -1000 to 1000}
          ch4: {label: CH4, row: 97, unit: ppm, minimum: none, usual: -1000 to 1000}
          co: {label: CO, row: 101, unit: ppm, minimum: none, usual: -1000 to 1000}
          co2: {label: CO2, row: 102, unit: ppm, minimum: none, usual: -20000 to 20000}
          nitric_oxide: {label: NO, row: 103, unit: ppm, minimum: none, usual: -1000 to 1000}
          no2: {label: NO2, row: 104, unit: ppm, minimum: none, usual: -1000 to 1000}
          pn: {label: PN, row: 100, minimum: none, usual: -1000 to 100000}
      span_before:
        label: Span response before the trip
        fields:
          thc: {label: THC, row: 105, unit: ppm, usual: 0 or 10 to 200000}
          ch4: {label: CH4, row: 106, unit: ppm, usual: 0 or 10 to 200000}
          co: {label: CO, row: 110, unit: ppm, usual: 0 or 10 to 200000}
          co2: {label: CO2, row: 111, unit: ppm, usual: 10000 to 300000}
          nitric_oxide: {label: NO, row: 112, unit: ppm, usual: 0 or 10 to 200000}
          no2: {label: NO2, row: 113, unit: ppm, usual: 0 or 10 to 200000}
      zero_after:
        label: Zero response after the trip
        fields:
          thc: {label: THC, row: 114, unit: ppm, minimum: none, usual: -1000 to 1000}
          ch4: {label: CH4, row: 115, unit: ppm, minimum: none, usual: -1000 to 1000}
          co: {label: CO, row: 119, unit: ppm, minimum: none, usual: -1000 to 1000}
          co2: {label: CO2, row: 120, unit: ppm, minimum: none, usual: -20000 to 20000}
          nitric_oxide: {label: NO, row: 121, unit: ppm, minimum: none, usual: -1000 to 1000}
          no2: {label: NO2, row: 122, unit: ppm, minimum: none, usual: -1000 to 1000}
          pn: {label: PN, row: 118, minimum: none, usual: -1000 to 100000}
      span_after:
        label: Span response after the trip
        fields:
          thc: {label: THC, row: 123, unit: ppm, usual: 0 or 10 to 200000}
          ch4: {label: CH4, row: 124, unit: ppm, usual: 0 or 10 to 200000}
          co: {label: CO, row: 128, unit: ppm, usual: 0 or 10 to 200000}
          co2: {label: CO2, row: 129, unit: ppm, usual: 10000 to 300000}
          nitric_oxide: {label: NO, row: 130, unit: ppm, usual: 0 or 10 to 200000}
          no2: {label: NO2, row: 131, unit: ppm, usual: 0 or 10 to 200000}
      validation:
        label: Validation test, PEMS less laboratory
        fields:
          thc: {label: THC, row: 132, unit: mg/km, minimum: none, usual: -500 to 500}
          ch4: {label: CH4, row: 133, unit: mg/km, minimum: none, usual: -500 to 500}
          nmhc: {label: NMHC, row: 134, unit: mg/km, minimum: none, usual: -500 to 500}
          pn: {label: PN, row: 135, unit: "#/km", minimum: none, usual: -1e13 to 1e13, no_value: &blank [NaN, NA, N/A, "#N/A", "-", —]}
          co: {label: CO, row: 136, unit: mg/km, minimum: none, usual: -2000 to 2000}
          co2: {label: CO2, row: 137, unit: g/km, minimum: none, usual: -100 to 100}
          nox: {label: NOx, row: 138, unit: mg/km, minimum: none, usual: -500 to 500}
      validation_share:
        label: Validation test, as a share of the laboratory's result
        fields:
          thc: &share {label: THC, row: 139, unit: "%", minimum: none, usual: -1000 to 1000, spellings: {"% of the laboratory reference": "%", "% of the PMP system": "%"}}
          ch4: {<<: *share, label: CH4, row: 140}
          nmhc: {<<: *share, label: NMHC, row: 141}
          pn: {<<: *share, label: PN, row: 142}
          co: {<<: *share, label: CO, row: 143}
          co2: {<<: *share, label: CO2, row: 144}
          nox: {<<: *share, label: NOx, row: 145}
      ki_used: {label: Kind of Ki, row: 153, type: text, reference: yes}

      time: {label: Time, unit: s, usual: -1000 to 1e10}
      sensor_speed: &speed {label: Speed from a sensor, column: Vehicle speed, source: Sensor, unit: km/h, minimum: "-50", maximum: 500, usual: -5 to 200}
      gps_speed: {<<: *speed, label: Speed from the GPS, source: GPS | GNSS}
      ecu_speed: {<<: *speed, label: Speed from the ECU, source: ECU}
      gps_altitude: &altitude {label: Altitude from the GPS, column: Altitude, source: GPS | GNSS, unit: m, usual: -450 to 3000}
      sensor_altitude: {<<: *altitude, label: Altitude from a sensor, source: Sensor}
      ambient_temperature: {label: Ambient temperature, unit: °C, usual: -30 to 50}
      efm_flow: &flow {label: Exhaust flow from the flow meter, column: Exhaust mass flow rate, source: EFM, unit: kg/s, usual: -0.05 to 1}
      sensor_flow: {<<: *flow, label: Exhaust flow from a sensor, source: Sensor}
      ecu_flow: {<<: *flow, label: Exhaust flow from the ECU, source: ECU}
      nox_concentration: {label: NOx concentration, unit: ppm, usual: -500 to 10000}
      co_concentration: {label: CO concentration, unit: ppm, usual: -2000 to 150000}
      co2_concentration: {label: CO2 concentration, unit: ppm, usual: -20000 to 250000}
      pn_concentration: {label: PN concentration, unit: "#/m3", usual: -1e13 to 1e17, no_value: *blank}
      nox: {label: NOx mass, unit: g/s, usual: -0.1 to 2}
      co: {label: CO mass, unit: g/s, usual: -1 to 30}
      co2: {label: CO2 mass, unit: g/s, usual: -5 to 120}
      pn: {label: PN, unit: "#/s", usual: -1e12 to 1e16, no_value: *blank}
      measuring: {label: Gas measurement active, usual: 0 to 1000}
      engine_speed: {label: Engine speed, unit: rpm, usual: 0 to 12000}
      coolant_temperature: {label: Coolant temperature, column: Engine coolant temperature | Coolant temperature, unit: °C, usual: -45 to 150}
      regeneration_status: {label: Regeneration status, usual: 0 to 1000}
