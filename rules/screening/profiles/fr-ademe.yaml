title: ADEME, emissions of vehicles sold in France
columns:
  name: [lib_mrq, lib_mrq_doss, lib_mod_doss, dscom, Marque, Modèle dossier, Désignation commerciale]
  fuel: [cod_cbr, energ, Carburant]
  stage: champ_v9
  co: [co_typ_1, CO type I]
  thc: hc
  nox: nox
  thc_nox: [hcnox, HC+NOX]
  pm: [ptcl, Particules]
  co2: [co2, co2_mixte]
  consumption: [conso_mixte, Consommation mixte]
units: {co: g/km, thc: g/km, nox: g/km, thc_nox: g/km, pm: g/km, co2: g/km, consumption: l/100km}
decimal_mark: ","
# The figures went through single-precision floats: 0,180000007 is 0.18.
significant_digits: 6
empty: [NA, N/A, "-"]
spellings:
  fuel:
    petrol: [ES]
    petrol_hybrid: [EH]
    petrol_plug_in: [EE]
    petrol_e85: [FE]
    petrol_lpg: [GP/ES, ES/GP]
    petrol_ng: [GN/ES, ES/GN]
    lpg: [GP]
    ng: [GN]
    diesel: [GO]
    diesel_hybrid: [GH]
    diesel_plug_in: [GL]
    electric: [EL]
  stage:
    Euro 5: ["*EURO5"]
    Euro 6: ["*EURO6"]
