# Every unit, against another of its kind where there is one.
act: act
section: language
rules:
  unit_sizes:
    title: Units
    check: units
    outcomes:
      - pass: >
          all(1 t == 1000 kg, 1 kg == 1000 g, 1 g == 1000 mg, 1 mg == 1000 µg,
          1 km == 1000 m, 1 m == 1000 mm, 1 mm == 1000 µm, 1 l/km == 100 l/100km, 1 m2 == 1e6 mm2,
          1 m3 == 1000 l, 1 l == 1 dm3, 1 l == 1000 ml, 1 ml == 1 cm3, 1 mg/ml == 100 mg/100ml,
          1 h == 60 min, 1 min == 60 s, 1 years == 12 months,
          1 MJ == 1000 kJ, 1 kWh == 1000 Wh, 1 Wh == 3.6 kJ, 1 kW == 1000 W, 2 kW * 3 h == 6 kWh, 60 rpm * 1 s == 1,
          1 MPa == 10 bar, 1 bar == 100 kPa, 1 kPa == 10 hPa, 1 hPa == 1 mbar, 1 mbar == 100 Pa, 20 °C == 293.15 K,
          2 V > 1 V, 2 Ah > 1 Ah, 2 Nm > 1 Nm, 2 #/km > 1 #/km, 1 g/test == 1000 mg/test, 2 mgKOH/g > 1 mgKOH/g,
          1 % == 10000 ppm, 1 ppm == 1 µmol/mol, 1 ppm == 1000 ppb, 1 ppb == 1 nmol/mol, 10 % * 50 kg == 5 kg,
          1 % m/m == 10 g/kg, 1 g/kg == 1000 mg/kg, 2 1/m > 1 1/m)
        say: They agree.
      - {otherwise: fail, say: One does not agree.}
    cite: Article 9
    source: read
