# Each quantity is a product of powers of those before it. One with no `of` is a base: those of the SI, and a few
# counts and shares that must not be taken for bare numbers. A unit's size is in the coherent SI unit.
# `apart`: a dossier must use this quantity's own units, though others have its dimension (a kPa is no MJ/m3).
quantities:
  mass: {units: {µg: 1e-9, mg: 1e-6, g: 1e-3, kg: 1, t: 1e3}}
  length: {units: {µm: 1e-6, mm: 1e-3, m: 1, km: 1e3, 100km: 1e5}}
  area: {of: {length: 2}, units: {mm2: 1e-6, m2: 1}}
  volume: {of: {length: 3}, units: {ml: 1e-6, cm3: 1e-6, 100ml: 1e-4, l: 1e-3, dm3: 1e-3, m3: 1}}
  time: {units: {s: 1, min: 60, h: 3600}}
  speed: {of: {length: 1, time: -1}, units: {km/h: 5/18}}
  age: {units: {months: 1, years: 12}}
  force: {of: {mass: 1, length: 1, time: -2}, apart: yes, units: {N: 1, kN: 1e3}}
  energy: {of: {force: 1, length: 1}, apart: yes, units: {J: 1, Ws: 1, kJ: 1e3, MJ: 1e6, Wh: 3600, kWh: 36e5}}
  power: {of: {energy: 1, time: -1}, units: {W: 1, kW: 1e3}}
  rotation: {of: {time: -1}, units: {rpm: 1/60}}
  pressure: {of: {force: 1, area: -1}, apart: yes, units: {Pa: 1, hPa: 100, mbar: 100, kPa: 1e3, bar: 1e5, MPa: 1e6}}
  temperature: {units: {K: 1, °C: 1}}
  current: {units: {A: 1}}
  voltage: {of: {power: 1, current: -1}, apart: yes, units: {V: 1}}
  charge: {of: {current: 1, time: 1}, units: {Ah: 3600}}
  torque: {of: {energy: 1}, apart: yes, units: {Nm: 1}}
  particles: {units: {"#": 1}}
  test: {units: {test: 1}}
  share: {units: {"%": 1e-2, ppm: 1e-6, µmol/mol: 1e-6, ppb: 1e-9, nmol/mol: 1e-9}}
  mass share: {units: {"% m/m": 1e-2, g/kg: 1e-3, mg/kg: 1e-6, kg/t: 1e-3}}
  acid number: {units: {mgKOH/g: 1}}

# Where a unit's zero lies on the SI scale.
zeros: {°C: 273.15}

# Letter case and spaces never count.
spellings:
  "%": ["%vol", "%v/v", "%mol", "%mole", vol%, mol%, percent]
  "% m/m": ["%mass", wt%]
  ppm: [ppmc, ppmv]
  µmol/mol: [umol/mol]
  "#/km": [/km, 1/km, km-1]
  1/m: [/m, m-1]
  rpm: [min-1, 1/min, /min, r/min, tr/min]
  °C: [c, degc]
  l: [litre, litres, liter, liters]
  cm3: [cc]
  s: [sec, second, seconds]
  min: [minute, minutes]
  h: [hour, hours]
  km/h: [kph, kmh]
  kg/t: [kg/tonne, N/kN]
  months: [month]
  years: [year]
  µg: [ug]
  µm: [um]
