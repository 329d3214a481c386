# Figure I.2.4 as replaced by Regulation 630/2012. Made-up vehicles.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng, h2ng], max_hydrogen: 20 %}

tests:
  - test: Figure I.2.4
    across: column
    value: figure
    examples: |
      row                || petrol | lpg | ng  | hydrogen | petrol/lpg | petrol/ng | petrol/hydrogen | petrol/e85 | ng/h2ng | diesel/biodiesel | diesel | electric | fuel_cell
      type1_gaseous      || yes    | yes | yes | yes      | both       | both      | both            | both       | both    | diesel           | yes    | -        | -
      type1_particulates || yes    | -   | -   | -        | petrol     | petrol    | petrol          | both       | -       | diesel           | yes    | -        | -
      type2              || yes    | yes | yes | -        | both       | both      | petrol          | both       | ng      | -                | -      | -        | -
      type3              || yes    | yes | yes | -        | petrol     | petrol    | petrol          | petrol     | ng      | -                | -      | -        | -
      type4              || yes    | -   | -   | -        | petrol     | petrol    | petrol          | petrol     | -       | -                | -      | -        | -
      type5              || yes    | yes | yes | yes      | petrol     | petrol    | petrol          | petrol     | ng      | diesel           | yes    | -        | -
      type6              || yes    | -   | -   | -        | petrol     | petrol    | petrol          | both       | -       | -                | -      | -        | -
      in_service         || yes    | yes | yes | yes      | both       | both      | both            | both       | both    | diesel           | yes    | -        | -
      obd                || yes    | yes | yes | yes      | yes        | yes       | yes             | yes        | yes     | yes              | yes    | -        | -
      consumption        || yes    | yes | yes | yes      | both       | both      | both            | both       | both    | diesel           | yes    | yes      | yes
      smoke              || -      | -   | -   | -        | -          | -         | -               | -          | -       | diesel           | yes    | -        | -

  - test: An H2NG vehicle runs types 2, 3 and 5 on natural gas only
    expect:
      required: {type1_gaseous: "ng, h2ng", type1_particulates: "-", type2: ng, type3: ng, type5: ng, in_service: "ng, h2ng"}

  - test: On hydrogen only NOx is determined (note 4); on H2NG every gas is
    examples: |
      vehicle.fuels    | fuel  || limited_pollutants
      hydrogen         | H2    || nox
      petrol, hydrogen | H2    || nox
      ng, h2ng         | H2G20 || co, thc, nmhc, nox

  - test: A hydrogen run is judged on NOx alone
    dossier: {vehicle: {fuels: [hydrogen]}, tests: [{test: type1, fuel: H2, basis: final, nox: 60 mg/km}]}
    expect:
      findings:
        limit/type1/H2/nox: pass
        limit/type1/H2/co: absent

  - test: The NOx finding on hydrogen cites note 4
    dossier:
      date: 2013-05-14
      stage: Euro 5b
      vehicle: {category: M1, powertrain: combustion, ignition: positive, fuels: [hydrogen]}
      tests: [{test: type1, fuel: H2, nox: 15 mg/km}]
    expect:
      findings:
        limit/type1/H2/nox: {cites: "Figure I.2.4, note 4"}

  - test: A vehicle on electricity alone that names no powertrain is not taken for one with an engine
    dossier: {date: 2013-05-14, vehicle: {powertrain: ~, ignition: ~, fuels: [electricity]}}
    expect:
      findings: {powertrain: missing}
