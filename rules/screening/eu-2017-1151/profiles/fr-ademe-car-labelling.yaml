title: ADEME Car Labelling (WLTP)
pack: eu-2017-1151
columns:
  name: [Marque, Description Commerciale]
  fuel: Energie
  # "Essai CO2 type 1" holds CO, whatever its heading says.
  co: [Essai CO2 type 1, Essai CO type 1]
  thc: Essai HC
  nox: Essai Nox
  thc_nox: Essai HCNox
  pm: Essai particules
  # The Max columns are of one vehicle, so its phases can be held against its combined value.
  co2: CO2 vitesse mixte Max
  co2_low: CO2 basse vitesse Max
  co2_medium: CO2 moyenne vitesse Max
  co2_high: CO2 haute vitesse Max
  co2_extra_high: CO2 T-haute vitesse Max
  consumption: Conso vitesse mixte Max
  consumption_low: Conso basse vitesse Max
  consumption_medium: Conso moyenne vitesse Max
  consumption_high: Conso haute vitesse Max
  consumption_extra_high: Conso T-haute vitesse Max
units: {co: g/km, thc: g/km, nox: g/km, thc_nox: g/km, pm: g/km,
        co2: g/km, co2_low: g/km, co2_medium: g/km, co2_high: g/km, co2_extra_high: g/km,
        consumption: l/100km, consumption_low: l/100km, consumption_medium: l/100km, consumption_high: l/100km,
        consumption_extra_high: l/100km}
decimal_mark: ","
empty: [NA, N/A, "-"]
spellings:
  fuel:
    petrol: [ESSENCE]
    petrol_hybrid: [ESS+ELEC HNR]
    petrol_plug_in: [ELEC+ESSENC HR]
    petrol_e85: [SUPERETHANOL]
    petrol_lpg: [ESS+G.P.L.]
    # GAZ is short for gazole.
    diesel: [GAZOLE]
    diesel_hybrid: [GAZ+ELEC HNR]
    diesel_plug_in: [ELEC+GAZOLE HR]
    electric: [ELECTRIC]
    fuel_cell: [HYDROGENE]
