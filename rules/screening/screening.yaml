# How one row of a register becomes a dossier for the pack's rules. The rules of screening are in the files
# beside this one; the layouts of registers are in profiles/. Each further pack has a folder of its name.
pack: eu-692-2008

# A register does not tell a new type from an extension. The extension has the wider scope.
assume: {approval: extension}

results:
  pollutants: pollutants
  limit: published_limit
  input: tests.type1
  entry: {basis: final}
  finding: limit/type1/{fuel}/{pollutant}

# Read only for the flags.
other_values:
  co2: declared.co2
  consumption: declared.combined

# Registers write 0 where these were not measured. CO and NOx that are both 0 raise a flag instead.
zero_is_blank: [thc, thc_nox, pn, co2, consumption]

# What a register may leave unsaid. Every candidate is tried wherever a limit depends on the fact.
facts:
  stage:
    label: stage or sub-stage
    input: stage
    candidates_from: stages   # "Euro 5" stands for each of them that only adds a letter
    outside:
      - {rule: earlier_stage, words: [Euro 0, Euro 1, Euro 2, Euro 3, Euro 4, 70/220]}
      - {rule: heavy_duty_approval, words: [Euro V, Euro VI, EEV, 88/77, 2005/55, 595/2009, R49]}
  category:
    label: category
    input: vehicle.category
    candidates: [M1, M2, N1, N2]
  reference_mass:
    label: reference mass
    input: vehicle.reference_mass
    candidates: [100 kg, 1305 kg, 1306 kg, 1760 kg, 1761 kg, 2840 kg]   # both ends of each class
  direct_injection:
    label: direct injection
    input: vehicle.direct_injection
    candidates: [yes, no]

# The kinds of fuel that a row may name. A row of a vehicle with two fuels may hold the results on either.
fuels:
  petrol:          {label: petrol, powertrain: combustion, ignition: positive, fuels: [petrol], tested_on: [E5]}
  petrol_hybrid:   {label: petrol hybrid, powertrain: hybrid, ignition: positive, fuels: [petrol], tested_on: [E5]}
  petrol_plug_in:  {label: petrol plug-in hybrid, powertrain: plug_in_hybrid, ignition: positive, fuels: [petrol, electricity], tested_on: [E5]}
  petrol_e85:      {label: petrol and E85, powertrain: combustion, ignition: positive, fuels: [petrol, e85], tested_on: [E5, E85]}
  petrol_lpg:      {label: petrol and LPG, powertrain: combustion, ignition: positive, fuels: [petrol, lpg], tested_on: [E5, LPG-A]}
  petrol_ng:       {label: petrol and natural gas, powertrain: combustion, ignition: positive, fuels: [petrol, ng], tested_on: [E5, G20]}
  lpg:             {label: LPG, powertrain: combustion, ignition: positive, fuels: [lpg], tested_on: [LPG-A]}
  ng:              {label: natural gas, powertrain: combustion, ignition: positive, fuels: [ng], tested_on: [G20]}
  hydrogen_engine: {label: hydrogen engine, powertrain: combustion, ignition: positive, fuels: [hydrogen], tested_on: [H2]}
  diesel:          {label: diesel, powertrain: combustion, ignition: compression, fuels: [diesel], tested_on: [B5]}
  diesel_hybrid:   {label: diesel hybrid, powertrain: hybrid, ignition: compression, fuels: [diesel], tested_on: [B5]}
  diesel_plug_in:  {label: diesel plug-in hybrid, powertrain: plug_in_hybrid, ignition: compression, fuels: [diesel, electricity], tested_on: [B5]}
  electric:        {label: pure electric, powertrain: electric, fuels: [electricity], tested_on: [electricity]}
  fuel_cell:       {label: hydrogen fuel cell, powertrain: fuel_cell, fuels: [hydrogen], tested_on: [H2]}

# Understood in every register, beside the words and labels above and a profile's own spellings.
spellings:
  stage:
    Euro 0: [EU0, Pre-Euro, Pre-Euro 1]
    Euro 1: [1, 1.0, I, E1, EU1, EU I, EC 1, Stage 1, Stage I, "*Euro 1", "*Euro I", "Euro 1 (19*)"]
    Euro 2: [2, 2.0, II, E2, EU2, EU II, EC 2, Stage 2, Stage II, "*Euro 2", "*Euro II", "Euro 2 (19*)"]
    Euro 3: [3, 3.0, III, E3, EU3, EU III, EC 3, Stage 3, Stage III, "*Euro 3", "*Euro III", "Euro 3 (20*)"]
    Euro 4: [4, 4.0, IV, E4, EU4, EU IV, EC 4, Stage 4, Stage IV, "*Euro 4", "*Euro IV", "Euro 4 (20*)"]
    70/220: ["*70/220*", "*91/441*", "*94/12*", "*98/69*", "*2003/76*"]
    Euro V: [EU V]
    Euro VI: [EU VI, Euro VI A, Euro VI B, Euro VI C, Euro VI D, Euro VI E]
    EEV: ["*EEV"]
    88/77: ["*88/77*", "*1999/96*"]
    2005/55: ["*2005/55*", "*2005/78*", "*2008/74*"]
    # Only as the first act: 715/2007*595/2009 is a light-duty approval.
    595/2009: ["595/2009*", "EC 595/2009*", "Regulation 595/2009*", "Regulation (EC) 595/2009*", "Regulation (EC) No 595/2009*", "*582/2011*", "*64/2012*"]
    R49: ["R49*", "UN R49*", "ECE R49*", "49R*"]
    Euro 5: [5, 5.0, EU5]
    Euro 6: [6, 6.0, EU6]
  category:
    M1: [M1G]
    M2: [M2G]
    N1: [N1G]
    N2: [N2G]
  fuel:
    petrol: [gasoline]
    petrol_e85: [e85]
    ng: [CNG]
    electric: [electricity]

takes: ["*692/2008*"]

codes:
  - written: ["{}", "EU {}", "*Euro {}"]
    mean: {Euro 5a: 5a, Euro 5b: 5b, Euro 6a: 6a, Euro 6b: 6b, Euro 6c: 6c}
  # The characters of Appendix 6. "Euro 5 B" cannot be told from Euro 5b, and is read as that.
  - written: ["5 {}", "EU5 {}", "*Euro 5 {}"]
    mean: {Euro 5a: [C, D, E], Euro 5b: [F, G, H, I, J, K, L, M]}
  - written: ["6 {}", "EU6 {}", "*Euro 6 {}"]
    mean: &euro6
      Euro 6a: [N, O, P]
      Euro 6b: [Q, R, S, T, U, V, W, X, Y]
      Euro 6c: [ZA, ZB, ZC, ZD, ZE, ZF]
      Euro 6d-TEMP: [ZG, ZH, ZI]
      Euro 6d: [ZJ, ZK, ZL]
  - written: &after_an_act
      ["*692/2008{}", "*566/2011{}", "*459/2012{}", "*630/2012{}", "715/2007*/2013{}", "*136/2014{}", "*2015/45{}",
       "*2016/427{}", "*2016/646{}", "*2017/1151{}"]
    mean: {Euro 5a: [A, B, C, D, E], Euro 5b: [F, G, H, I, J, K, L, M]}
  - {written: *after_an_act, mean: *euro6}

notices:
  - >-
    Only the type 1 limits are screened, and each published value is taken as a certified final value.
    A row that is within them has not been checked against any other requirement.
  - >-
    At Euro 5, a diesel car of category M1 for specific social needs has the limits of N1 class III.
    No register says which cars those are, so a row known to be M1 is held to the limits of M1.
