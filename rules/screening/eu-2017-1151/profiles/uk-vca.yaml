# Laid over ../../profiles/uk-vca.yaml.
title: UK Vehicle Certification Agency, car fuel and emissions data (WLTP)
pack: eu-2017-1151
columns:
  co2: WLTP CO2
  consumption: WLTP Metric Combined
  consumption_low: WLTP Metric Low
  consumption_medium: WLTP Metric Medium
  consumption_high: WLTP Metric High
  consumption_extra_high: WLTP Metric Extra High
  rde_nox_urban: RDE NOx Urban
  rde_nox_total: RDE NOx Combined
passed_over: WLTP Metric Combined (Weighted)
units: {consumption_low: l/100km, consumption_medium: l/100km, consumption_high: l/100km, consumption_extra_high: l/100km,
        rde_nox_urban: mg/km, rde_nox_total: mg/km}
