# Made-up vehicles in service. Figures from Annex IV, and Article 10(3) of Regulation 2025/1706.
dossier:
  regulation: eu-2024-1257
  purpose: in_service
  date: 2037-06-01
  approved: 2026-12-01
  stage: Euro 7
  vehicle: {category: M1, mass_in_running_order: 2900 kg, powertrain: combustion, ignition: positive, fuels: [petrol]}
  regeneration: none
  sample:
    - {id: V1, test: type1, fuel: E10, odometer: 50000 km, age: 3 years, nox: 20 mg/km, pm: 1 mg/km}
    - {id: V2, test: type1, fuel: E10, odometer: 50000 km, age: 3 years, nox: 20 mg/km, pm: 1 mg/km}
    - {id: V3, test: type1, fuel: E10, odometer: 50000 km, age: 3 years, nox: 20 mg/km, pm: 1 mg/km}

tests:
  - test: Past 160 000 km or 8 years, the gaseous limits are 1.2 times as high, and that of PM is not
    examples: |
      sample[0].odometer | sample[0].age | sample[0].nox | sample[0].pm || sample/type1/nox | sample/type1/pm
      160000 km          | 8 years       | 60 mg/km      | 4.5 mg/km    || pass             | pass
      160000 km          | 8 years       | 60.1 mg/km    | 4.6 mg/km    || missing          | missing
      160001 km          | 8 years       | 72 mg/km      | 4.6 mg/km    || pass             | missing
      160000 km          | 97 months     | 72 mg/km      | 4.5 mg/km    || pass             | pass
      200000 km          | 10 years      | 72.1 mg/km    | 4.5 mg/km    || missing          | pass

  - test: A vehicle is eligible until the end of the additional lifetime
    examples: |
      sample[0].odometer | sample[0].age || eligibility/type1/V1
      15000 km           | 6 months      || pass
      14999 km           | 6 months      || not_applicable
      15000 km           | 5 months      || not_applicable
      200000 km          | 10 years      || pass
      200001 km          | 10 years      || not_applicable
      200000 km          | 121 months    || not_applicable

  - test: Evaporation starts later
    dossier: {sample: [{id: V1, test: type4, fuel: E10}]}
    examples: |
      sample[0].odometer | sample[0].age || eligibility/type4/V1
      30000 km           | 12 months     || pass
      29999 km           | 12 months     || not_applicable
      30000 km           | 11 months     || not_applicable
      200000 km          | 10 years      || pass
      200001 km          | 10 years      || not_applicable
      200000 km          | 121 months    || not_applicable

  - test: The type is one of Euro 7
    examples: |
      vehicle.category | stage   | approved   || sample/type | contradiction/approved/stage
      M1               | Euro 7  | 2025-09-25 || pass        | absent
      M1               | Euro 7  | 2025-09-24 || pass        | review
      M1               | Euro 6e | 2026-12-01 || review      | absent
      M2               | Euro 7  | 2026-12-01 || review      | absent
