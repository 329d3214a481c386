# The electronic certificate of conformity. Elements and codes are those of the IVI 2.0 schema of 26 February 2026.
# The numbers in comments are the entries of the certificate.
message:
  title: Certificate of conformity (IVI 2.0)
  root: InitialVehicleInformation
  namespace: http://eu.ereg.initialvehicleinformation.v2
  subject: CocDataGroup
  notices:
    - >-
      The certificate's signature is not verified. Nothing here shows that the file is genuine or unchanged.
      Its day of manufacture, or else of signature, stands as the date of the application.

  requires:
    - at: Header/IviVersionNumberXsd | Header/VersionNumberXsd
      codes: {'2[.]0([.]0)?': "2.0"}
      needed: yes
      say: "Found {found} as the version of the certificate. Only IVI 2.0 can be read."
    - at: CocDataGroup/VehicleCategory
      codes: {'[MN].*': "-"}
      say: "A vehicle of category {found} is outside these acts, which are for cars and vans. Nothing was judged."

  results: >-
    .//TestWltpType1Group/* | .//TestRdeGroup/* | .//TestWltpCo2Group/* | .//TestWltpFuelConsumptionGroup/*
    | .//TestTypeIGroup | .//TestWhscGroup | .//TestWhtcGroup

  read:
    # Entry 47, the emission level, picks the pack. Where it does not tell, the act of entry 48 does.
    regulation:
      at: &level ExhaustEmissionLevel
      codes:
        'Euro ?7.*': eu-2024-1257
        'Euro ?6 ?[A-E][A-R]': eu-2017-1151
        'Euro ?6([b-e].*)?|(Euro ?6 ?)?A[XYZ]': "-"
      needed: yes
      say: &outside >-
        Found {found} as the emission level or its act. The vehicle is outside Regulation (EU) 2017/1151 and Euro 7
        for cars and vans, or the certificate does not say. Nothing was judged.
      otherwise:
        - at: &act ExhaustEmissionLatestRegulationNumber
          codes:
            '.*(2024/1257|2025/170[67]).*': eu-2024-1257
            '.*(2017/(1151|1154|1347)|2018/1832|2020/49|2023/443).*': eu-2017-1151
            '.*715/2007.*[0-9] ?[A-E][A-Z]([*].*)?': eu-2017-1151
          say: *outside
        - {at: *level, codes: {'.*A[XYZ]': eu-2017-1151, '.*': "-"}}
    purpose: {value: certificate}
    id: {at: VehicleIdentificationNumber}

    # No vehicle is registered before it is made, so that day picks the law.
    date:
      at: DateManufactureVehicle
      codes: &day {'([0-9-]{10})(Z|[+-][0-9:]{5})': '\1', '.*': '\g<0>'}
      otherwise: [{at: "SigningAuthorityTable/SigningAuthorityGroup[last()]/SignatureDate", codes: *day}]
      needed: yes
      say: The certificate gives no date of manufacture or of signature, which picks the law in force.
    certificate.approved: {at: TypeApprovalIssueDate, codes: *day}
    certificate.completion: {at: StageOfCompletion, codes: {C: complete, I: incomplete, V: completed}}
    certificate.level_name: {at: *level, codes: {'Euro ?6([b-e])([- ].*)?': 'Euro 6\1', 'Euro ?7([ABC]|-TEMP)[ST]? [A-Z]{2}': 'Euro 7\1', '.*': "-"}}
    certificate.level_character: {at: *level, codes: {'(?:.*[0-9 ])?([A-Z]{2})(?:[*].*)?': '\1', '.*': "-"}}
    certificate.act_character: {at: *act, codes: {'.*[0-9] ?([A-Z]{1,2})(?:[*].*)?': '\1', '.*': "-"}}
    certificate.acts: {at: *act}
    certificate.actual_mass: {at: MassGroup/ActualMass, unit: kg}
    certificate.maximum_mass: {at: MassGroup/TechnicallyPermissibleMaximumLadenMass, unit: kg}
    certificate.test_mass: {at: WltpEmissionTestParametersGroup/WltpEmissionTestMass, unit: kg}
    certificate.fuel_type: {at: FuelType, codes: {M: mono_fuel, B: bi_fuel, F: flex_fuel, D: dual_fuel}}

    # The stage that a character stands for. The rules hold it against Appendix 6 again.
    stage:
      at: *level
      codes: &stages
        '.*[0-9 ]B[ABC]([*].*)?': Euro 6b
        '.*[0-9 ]A[A-D]([*].*)?': Euro 6c
        '.*[0-9 ]A[EF]([*].*)?': Euro 6c-EVAP
        '.*[0-9 ]A[GHI]([*].*)?': Euro 6d-TEMP
        '.*[0-9 ]B[GHI]([*].*)?': Euro 6d-TEMP-EVAP
        '.*[0-9 ]CG([*].*)?': Euro 6d-TEMP-ISC
        '.*[0-9 ](DG|CH|CI)([*].*)?': Euro 6d-TEMP-EVAP-ISC
        '.*[0-9 ]A[JKL]([*].*)?': Euro 6d
        '.*[0-9 ]A[MNO]([*].*)?': Euro 6d-ISC
        '.*[0-9 ]A[PQR]([*].*)?': Euro 6d-ISC-FCM
        '.*[0-9 ]EA([*].*)?': Euro 6e
        '.*[0-9 ]EB([*].*)?': Euro 6e-bis
        '.*[0-9 ]EC([*].*)?': Euro 6e-bis-FCM
        'Euro ?7([^ ]* )?T[LEST]': Euro 7-TEMP
        'Euro ?7([^ ]* )?F[LE]': Euro 7A
        'Euro ?7([^ ]* )?G[LEST]': Euro 7B
        'Euro ?7([^ ]* )?H[LEST]': Euro 7C
        'Euro ?7.*': Euro 7
        '.*': "-"
      otherwise: [{at: *act, codes: *stages}]
    vehicle.obd_stage: {at: ExhaustEmissionLevel | ExhaustEmissionLatestRegulationNumber, codes: {'.*[0-9 ]AA([*].*)?': Euro 6-1, '.*': "-"}}
    vehicle.small_volume: {pack: eu-2024-1257, at: *level, codes: {'Euro ?7([^ ]* )?[TGH][ST]': "yes", '.*': "-"}}
    vehicle.euro_7ext: {pack: eu-2024-1257, at: *level, codes: {'Euro ?7([^ ]* )?[TFGH][ET]': "yes", '.*': "-"}}
    vehicle.utility_factor: {pack: eu-2024-1257, at: *act, codes: {'.*[0-9] ?M[TV]([*].*)?': Euro 6e-bis, '.*': "-"}}
    vehicle.energy_meter: {pack: eu-2024-1257, at: *act, codes: {'.*[0-9] ?M[EF]([*].*)?': "yes", '.*': "-"}}
    vehicle.maximum_mass: {pack: eu-2024-1257, at: MassGroup/TechnicallyPermissibleMaximumLadenMass, unit: kg}

    vehicle.manufacturer: {at: "ManufacturerTable/ManufacturerGroup[last()]/ManufacturerName"}
    vehicle.type: {at: Type}
    vehicle.category: {at: VehicleCategory, codes: {'([MN][123]G?)(S[A-Z]?)?': '\1', '.*': '\g<0>'}}
    vehicle.mass_in_running_order: {at: MassGroup/MassInRunningOrder, unit: kg}
    # Regulation 715/2007, Article 3(3): less the driver's 75 kg, plus 100 kg.
    vehicle.reference_mass: {at: MassGroup/MassInRunningOrder, plus: 25, unit: kg}
    vehicle.cycle_class: {at: WltpEmissionTestParametersGroup/DrivingCycleClass}
    vehicle.powertrain:
      at: PureElectricVehicleIndicator
      codes: {Y: electric, N: "-"}
      otherwise:
        - {at: ClassHybridVehicle, codes: {NOVC-HEV: hybrid, OVC-HEV: plug_in_hybrid, NOVC-FCHV|OVC-FCHV: fuel_cell}}
        - {at: &principle .//WorkingPrinciple, codes: {INTPI|INTCI: combustion, '.*': "-"}}
    vehicle.ignition: {at: *principle, codes: {INTPI: positive, INTCI: compression, ELECT: "-"}}
    # The schema lists these codes; the change overview of IVI 2.0 gives their meanings.
    vehicle.fuels:
      at: .//EnergySource | .//AdditionalEnergySource
      all: yes
      codes: {10|11|12: petrol, 15|16: e85, 20: diesel, 21: biodiesel, 30: lpg, 40|44|60: ng, 50: hydrogen, 55: h2ng, 95: electricity}

    # One entry for each energy source with results. A certificate does not say which gas of a pair was used.
    tests:
      at: >-
        .//EnergySourceGroup[TestWltpType1Group] | .//EnergySourceGroup[TestRdeGroup]
        | .//EnergySourceGroup[TestWltpCo2Group] | .//EnergySourceGroup[TestWltpFuelConsumptionGroup]
        | .//EnergySourceGroup[TestWltpElectricRangeGroup] | .//EnergySourceGroup[TestWltpEnergyConsumptionGroup]
      entries:
        test: {value: type1}
        fuel:
          at: EnergySource
          codes: {10|11|12: E10, 15|16: E85, 20|21: B7, 30: LPG-A, 40|44|60: G20, 50: H2, 55: H2G20, 95: electricity}
        basis: {value: final}
        condition: {at: "*/WltpCo2ChargeSustainingCombined", codes: {'.*': sustaining}}

        # 48
        co: {at: "*/WltpType1Co", unit: mg/km}
        thc: {at: "*/WltpType1Thc", unit: mg/km}
        nmhc: {at: "*/WltpType1Nmhc", unit: mg/km}
        nox: {at: "*/WltpType1Nox", unit: mg/km}
        thc_nox: {at: "*/WltpType1ThcNox", unit: mg/km}
        pm: {at: "*/WltpType1Particulates", unit: mg/km}
        pn: {at: "*/WltpType1NumberOfParticles", exponent: "*/WltpType1NumberOfParticlesExponent"}

        # 48.2
        certified.rde.total.nox: {at: "*/RdeCompleteNox", unit: mg/km}
        certified.rde.total.pn: {at: "*/RdeCompleteNumberOfParticles", exponent: "*/RdeCompleteNumberOfParticlesExponent"}
        certified.rde.urban.nox: {at: "*/RdeUrbanNox", unit: mg/km}
        certified.rde.urban.pn: {at: "*/RdeUrbanNumberOfParticles", exponent: "*/RdeUrbanNumberOfParticlesExponent"}

        # 49. Of a plug-in hybrid, the phases and the combined value are the charge-sustaining ones.
        phases.low.co2: {at: "*/WltpCo2ChargeSustainingLow", otherwise: [{at: "*/WltpCo2Low", unit: g/km}], unit: g/km}
        phases.medium.co2: {at: "*/WltpCo2ChargeSustainingMedium", otherwise: [{at: "*/WltpCo2Medium", unit: g/km}], unit: g/km}
        phases.high.co2: {at: "*/WltpCo2ChargeSustainingHigh", otherwise: [{at: "*/WltpCo2High", unit: g/km}], unit: g/km}
        phases.extra_high.co2: {at: "*/WltpCo2ChargeSustainingExtraHigh", otherwise: [{at: "*/WltpCo2ExtraHigh", unit: g/km}], unit: g/km}
        co2: {at: "*/WltpCo2ChargeSustainingCombined", otherwise: [{at: "*/WltpCo2Combined", unit: g/km}], unit: g/km}
        certified.co2.depleting: {at: "*/WltpCo2ChargeDepletingCombined", unit: g/km}
        certified.co2.weighted: {at: "*/WltpCo2WeightedCombined", unit: g/km}
        certified.consumption.low: {at: "*/WltpFuelConsumptionChargeSustainingLow", otherwise: [{at: "*/WltpFuelConsumptionLow"}]}
        certified.consumption.medium: {at: "*/WltpFuelConsumptionChargeSustainingMedium", otherwise: [{at: "*/WltpFuelConsumptionMedium"}]}
        certified.consumption.high: {at: "*/WltpFuelConsumptionChargeSustainingHigh", otherwise: [{at: "*/WltpFuelConsumptionHigh"}]}
        certified.consumption.extra_high: {at: "*/WltpFuelConsumptionChargeSustainingExtraHigh", otherwise: [{at: "*/WltpFuelConsumptionExtraHigh"}]}
        certified.consumption.combined: {at: "*/WltpFuelConsumptionChargeSustainingCombined", otherwise: [{at: "*/WltpFuelConsumptionCombined"}]}
        certified.consumption.depleting: {at: "*/WltpFuelConsumptionChargeDepletingCombined"}
        certified.consumption.weighted: {at: "*/WltpFuelConsumptionWeightedCombined"}
        certified.energy.low: {at: "*/WltpEnergyConsumptionPureElectricLow | */WltpEnergyConsumptionExternallyChargedLow", unit: Wh/km}
        certified.energy.medium: {at: "*/WltpEnergyConsumptionPureElectricMedium | */WltpEnergyConsumptionExternallyChargedMedium", unit: Wh/km}
        certified.energy.high: {at: "*/WltpEnergyConsumptionPureElectricHigh | */WltpEnergyConsumptionExternallyChargedHigh", unit: Wh/km}
        certified.energy.extra_high: {at: "*/WltpEnergyConsumptionPureElectricExtraHigh | */WltpEnergyConsumptionExternallyChargedExtraHigh", unit: Wh/km}
        electric_energy: {at: "*/WltpEnergyConsumptionPureElectricCombined | */WltpEnergyConsumptionExternallyChargedCombined", unit: Wh/km}
        certified.weighted_energy: {at: "*/WltpEnergyConsumptionExternallyChargedWeightedCombined", unit: Wh/km}
        electric_range:
          at: "*/WltpPureElectricRange | */WltpEquivalentAllElectricOffVehicleChargingRange"
          otherwise: [{at: "*/WltpAllElectricOffVehicleChargingRange", unit: km}]
          unit: km
