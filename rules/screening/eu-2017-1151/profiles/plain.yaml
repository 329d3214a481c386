# Laid over ../../profiles/plain.yaml.
title: Plain English headings, each with its unit (WLTP)
pack: eu-2017-1151
columns:
  co2_low: CO2 low
  co2_medium: CO2 medium
  co2_high: CO2 high
  co2_extra_high: CO2 extra high
  consumption_low: Consumption low
  consumption_medium: Consumption medium
  consumption_high: Consumption high
  consumption_extra_high: Consumption extra high
  rde_nox_urban: RDE NOx urban
  rde_nox_total: RDE NOx total
units: {co2_low: g/km, co2_medium: g/km, co2_high: g/km, co2_extra_high: g/km,
        consumption_low: l/100km, consumption_medium: l/100km, consumption_high: l/100km, consumption_extra_high: l/100km}
