# Made-up entries. No run may go unnoticed.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: A required run is there or missing, and an empty entry is no run
    dossier: {tests: [{test: type1, fuel: E5, co: 200 mg/km}, {test: type2, fuel: E5}]}
    expect:
      findings: {test/type1/E5: pass, test/type2/E5: missing, test/type4/E5: missing, test/smoke/E5: absent, entry/type1/E5: absent}

  - test: An entry that does not say what it is
    dossier: {tests: [{test: type1}, {fuel: E5}], fuel_analyses: [{certificate: Made up}]}
    expect:
      findings: {entry/type1/unnamed: missing, entry/unnamed/E5: missing, fuel/unnamed: missing}

  - test: A run that is not required is said not to be judged, and one on a foreign fuel needs a look
    dossier: {vehicle: {fuels: [petrol, lpg]}, tests: [{test: type4, fuel: LPG-A}, {test: type1, fuel: B5}, {test: smoke, fuel: B5}]}
    expect:
      findings: {entry/type4/LPG-A: not_applicable, entry/type1/B5: review, entry/smoke/B5: not_applicable}

  - test: A foreign fuel in a test that is due on one fuel only
    dossier: {tests: [{test: type4, fuel: B5}]}
    expect:
      findings: {entry/type4/B5: review}
