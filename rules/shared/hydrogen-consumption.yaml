# Consumption of H2NG and of hydrogen.
act: 692/2008
section: consumption
words: {tank: tank method, exhaust: exhaust method, protocol: standard protocol}
change:
  run_consumption:
    set_rows: |
      fuel         || FC [l/100km]
      H2G20, H2G25 || h2ng_consumption [m3/100km]
      H2           || highest_hydrogen_consumption [kg/100km]

rules:
  h2ng_consumption:
    title: Consumption of H2NG
    formula: >
      (910.4 * A + 13600) / (44.655 * A^2 + 667.08 * A)
      * (7.848 * A / (9.104 * A + 136) * HC + 0.429 * CO + 0.273 * CO2)
    unit: m3/100km
    where:
      A: natural_gas_share in %
      HC: emission(pollutant="thc") in g/km
      CO: emission(pollutant="co") in g/km
      CO2: emission(pollutant="co2") in g/km
    cite: "Annex XII, point 3.3; R101: Annex 6, paragraph 1.4.3"
    source: read

  pressure: {title: A pressure in the tank, variable: number in bar}
  temperature: {title: A temperature in the tank, variable: number in K}

  compressibility:
    title: Compressibility factor Z of hydrogen
    across: temperature
    interpolate: yes
    outside: The tank's pressure or temperature is outside the compressibility table, which is never extrapolated.
    table: |
      pressure [bar] || 33 K   | 53 K   | 73 K   | 93 K   | 113 K  | 133 K  | 153 K  | 173 K  | 193 K  | 213 K (a) | 233 K  | 248 K  | 263 K  | 278 K  | 293 K  | 308 K  | 323 K  | 338 K  | 353 K
      5              || 0.8589 | 0.9651 | 0.9888 | 0.9970 | 1.0004 | 1.0019 | 1.0026 | 1.0029 | 1.0030 | 1.0028    | 1.0035 | 1.0034 | 1.0033 | 1.0032 | 1.0031 | 1.0030 | 1.0029 | 1.0028 | 1.0027
      100            || 1.0508 | 0.9221 | 0.9911 | 1.0422 | 1.0659 | 1.0757 | 1.0788 | 1.0785 | 1.0765 | 1.0705    | 1.0712 | 1.0687 | 1.0663 | 1.0640 | 1.0617 | 1.0595 | 1.0574 | 1.0554 | 1.0535
      200            || 1.8854 | 1.4158 | 1.2779 | 1.2334 | 1.2131 | 1.1990 | 1.1868 | 1.1757 | 1.1653 | 1.1468    | 1.1475 | 1.1413 | 1.1355 | 1.1300 | 1.1249 | 1.1201 | 1.1156 | 1.1113 | 1.1073
      300            || 2.6477 | 1.8906 | 1.6038 | 1.4696 | 1.3951 | 1.3471 | 1.3123 | 1.2851 | 1.2628 | 1.2276    | 1.2282 | 1.2173 | 1.2073 | 1.1982 | 1.1897 | 1.1819 | 1.1747 | 1.1680 | 1.1617
      400            || 3.3652 | 2.3384 | 1.9225 | 1.7107 | 1.5860 | 1.5039 | 1.4453 | 1.4006 | 1.3651 | 1.3111    | 1.3118 | 1.2956 | 1.2811 | 1.2679 | 1.2558 | 1.2448 | 1.2347 | 1.2253 | 1.2166
      500            || 4.0509 | 2.7646 | 2.2292 | 1.9472 | 1.7764 | 1.6623 | 1.5804 | 1.5183 | 1.4693 | 1.3962    | 1.3968 | 1.3752 | 1.3559 | 1.3385 | 1.3227 | 1.3083 | 1.2952 | 1.2830 | 1.2718
      600            || 4.7119 | 3.1739 | 2.5247 | 2.1771 | 1.9633 | 1.8190 | 1.7150 | 1.6361 | 1.5739 | 1.4817    | 1.4823 | 1.4552 | 1.4311 | 1.4094 | 1.3899 | 1.3721 | 1.3559 | 1.3410 | 1.3272
      700            || 5.3519 | 3.5697 | 2.8104 | 2.4003 | 2.1458 | 1.9730 | 1.8479 | 1.7528 | 1.6779 | 1.5669    | 1.5675 | 1.5350 | 1.5062 | 1.4803 | 1.4570 | 1.4358 | 1.4165 | 1.3988 | 1.3826
      800            || 5.9730 | 3.9541 | 3.0877 | 2.6172 | 2.3239 | 2.1238 | 1.9785 | 1.8679 | 1.7807 | 1.6515    | 1.6521 | 1.6143 | 1.5808 | 1.5508 | 1.5237 | 1.4992 | 1.4769 | 1.4565 | 1.4377
      900            || 6.5759 | 4.3287 | 3.3577 | 2.8286 | 2.4978 | 2.2714 | 2.1067 | 1.9811 | 1.8820 | 1.7352    | 1.7358 | 1.6929 | 1.6548 | 1.6207 | 1.5900 | 1.5623 | 1.5370 | 1.5138 | 1.4926
    notes:
      a: {reading: "The 213 K column of the compressibility table is up to 3.9 % below the reference equation of state. It is used as printed."}
    cite: "Annex XII, point 3.3; R101: Annex 6, paragraph 1.4.3"
    source: read

  tank_consumption:
    title: Hydrogen consumption by the tank method
    formula: 0.024 * V / d * (p1 / (Z1 * T1) - p2 / (Z2 * T2))
    unit: kg/100km
    where:
      V: run.tank_volume in m3
      d: run.distance in km
      p1: run.pressure_before in Pa
      T1: run.temperature_before in K
      Z1: compressibility(pressure=run.pressure_before, temperature=run.temperature_before)
      p2: run.pressure_after in Pa
      T2: run.temperature_after in K
      Z2: compressibility(pressure=run.pressure_after, temperature=run.temperature_after)
    reading: >-
      As printed, the tank formula takes the state before from the state after, and is negative whenever fuel is
      used. It is read as before minus after. Pressure enters the formula in Pa and the table in bar.
    cite: "Annex XII, point 3.3; R101: Annex 6, paragraph 1.4.3"
    source: read

  hydrogen_method:
    title: Method for the hydrogen consumption
    table: |
      given(run.tank_volume) | given(either(run.h2o, run.h2)) | given(either(run.protocol, run.protocol_result)) || method [word]
      yes                    | any                            | any                                              || tank
      no                     | yes                            | any                                              || exhaust
      no                     | no                             | yes                                              || protocol
      no                     | no                             | no                                               || tank
    cite: "Annex XII, point 3.3; R101: Annex 6, paragraph 1.4.3"
    source: read

  hydrogen_consumption:
    title: Hydrogen consumption
    table: |
      hydrogen_method || FC [kg/100km]
      tank            || tank_consumption if tank_consumption >= 0 kg/100km else review("The tank holds more hydrogen after the test than before.")
      exhaust         || exhaust_consumption
      protocol        || run.protocol_result
    cite: "Annex XII, point 3.3; R101: Annex 6, paragraph 1.4.3"
    source: read

  exhaust_consumption:
    title: Hydrogen consumption by the exhaust method
    formula: 0.1 * (0.1119 * H2O + H2)
    unit: kg/100km
    where: {H2O: run.h2o in g/km, H2: run.h2 in g/km}
    cite: "Annex XII, point 3.3; R101: Annex 6, paragraph 1.4.3"
    source: read

  highest_hydrogen_consumption:
    title: The consumption by the run's method or, if it gives the readings of another too, the higher
    formula: higher_of(higher_of(hydrogen_consumption, by_exhaust), run.protocol_result if hydrogen_method != "protocol" else none)
    where: {by_exhaust: exhaust_consumption if hydrogen_method == "tank" and given(run.h2o) else none}
    quiet: yes

  hydrogen_method_allowed:
    title: Method for the hydrogen consumption
    check: condition/consumption/H2/method{either(run.condition, "")}{run}
    with: {test: consumption, fuel: H2}
    for_each: {run: runs if fuel in fuels_due else none}
    needs: run.protocol if hydrogen_method == "protocol" else none
    outcomes:
      - fail: hydrogen_method == "tank" and given(vehicle.hydrogen_storage) and vehicle.hydrogen_storage == "liquefied"
        say: The tank method is for gaseous hydrogen only.
      - fail: hydrogen_method != "tank" and not run.authority_agreed
        say: The {hydrogen_method} needs the authority's prior agreement.
      - pass: hydrogen_method == "tank"
        say: The tank method needs no agreement.
        reading: Unless the dossier says that the hydrogen is liquefied, it is taken as gaseous, as it is at the temperatures of the compressibility table.
      - {otherwise: pass, say: "The authority agreed to the {hydrogen_method}."}
    cite: "Annex XII, point 3.3; R101: Annex 6, paragraph 1.4.3"
    source: read
