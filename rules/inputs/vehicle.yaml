# The approval, the vehicle, its factors, and the decisions on it.
inputs:
  approval: {label: Kind of approval, choices: [new_type, extension], cite: "715/2007: Article 10"}
  extends: {label: Approval that is extended, type: text, hint: "Its number, for an extension only."}
  stage:
    label: Emission stage
    choices: [Euro 5a, Euro 5b, Euro 6a, Euro 6b, Euro 6c, Euro 6d-TEMP, Euro 6d, A, B1, B2, C]
    hint: Euro stages for light-duty vehicles; the rows A to C under UN R49.
    cite: "692/2008: Annex I, Appendix 6 or R49: paragraph 5.2.1"

  vehicle:
    label: Vehicle
    required: yes
    fields:
      manufacturer: {label: Manufacturer, type: text}
      type: {label: Type, type: text}
      category: {label: Category, choices: [M1, M2, M3, N1, N2, N3], spellings: {M1G: M1, M2G: M2, M3G: M3, N1G: N1, N2G: N2, N3G: N3}, keep_spelling: yes, cite: "715/2007: Article 2 or R49: paragraph 1.1"}
      reference_mass:
        label: Reference mass
        unit: kg
        usual: 500 to 5000
        usual_when: {vehicle.category: {"M2, N2": 1500 to 12000, "M3, N3": 2500 to 45000}}
        minimum: 100
        hint: Mass in running order, less 75 kg, plus 100 kg.
        cite: "715/2007: Article 3 or R49: paragraph 1.1"
      powertrain:
        label: Powertrain
        choices: [combustion, hybrid, plug_in_hybrid, electric, fuel_cell]
        cite: "692/2008: Article 2"
      ignition: {label: Ignition, choices: [positive, compression], hint: Leave it out if there is no engine.}
      direct_injection:
        label: Direct injection
        type: yes/no
        hint: Whether fuel can be injected after the air has passed the inlet valves.
        cite: "715/2007: Article 3(18)"
      fuels:
        label: Fuels
        type: choices
        choices: [petrol, diesel, biodiesel, e85, ethanol, lpg, ng, h2ng, hydrogen, electricity]
        hint: Every fuel that the vehicle can run on.
      max_hydrogen:
        label: Maximum hydrogen share
        unit: "%"
        usual: 1 to 60
        above: 0
        maximum: 99
        hint: Of an H2NG vehicle, by volume.
        cite: "692/2008: Annex I, point 1.1.2.1"
      hydrogen_storage: {label: Hydrogen storage, choices: [gaseous, liquefied]}
      petrol_tank: {label: Petrol tank, unit: l, above: 0, usual: 2 to 200, cite: "692/2008: Annex I, Appendix 3, item 3.2.2.1"}
      petrol_emergency_only:
        label: Petrol only for emergencies or starting
        type: yes/no
        default: "no"
        cite: "692/2008: Annex I, Appendix 3, item 3.2.2.1"
      power: {label: Certified power, unit: kW, above: 0, usual: 4 to 1500}
      cylinders: {label: Cylinders, type: count, minimum: 1, usual: 1 to 16}
      engine_capacity: {label: Engine capacity, unit: l, minimum: 0.05, maximum: 100, usual: 0.3 to 25}
      strokes: {label: Strokes of the working cycle, choices: [two, four], spellings: {2: two, 4: four}}
      turbocharged: {label: Exhaust-driven turbocharger, type: yes/no}
      secondary_air: {label: Secondary air or another cold-start monitor, type: yes/no}
      catalyst: {label: Catalyst type, type: text, spellings: {3-way: three-way, 3 way: three-way, TWC: three-way}, hint: "Three-way, oxidation, de-NOx, or none."}
      transmission: {label: Transmission, choices: [manual, special_strategy, automatic], cite: "R101: Annex 8, paragraph 1.4"}
      obd_stage:
        label: OBD stage
        choices: [Euro 5, Euro 5+, Euro 6 interim, Euro 6 interim plus IUPR, Euro 6-1, Euro 6-2]
        spellings: {Euro 6-: Euro 6 interim, Euro 6- plus IUPR: Euro 6 interim plus IUPR}
        hint: The law writes the two interim stages as Euro 6- and Euro 6- plus IUPR.
        cite: "692/2008: Annex I, Appendix 6"
      social_needs:
        label: Specific social need claimed
        choices: [none, special_purpose, seven_occupants, wheelchair]
        default: none
        cite: "715/2007: Article 3(2)"
      off_road: {label: Off-road vehicle (M1G), type: yes/no}
      gas_system:
        label: Gas system
        cite: "692/2008: Annex I, point 1.1.1.3"
        fields:
          maker: {label: Gas system maker, type: text}
          type: {label: Gas system type, type: text, hint: "Induction, or vapour or liquid injection, single or multipoint."}
          metering: {label: Gas metering, choices: [central, per_cylinder]}
          ecu: {label: Gas control unit, type: text, hint: "Its type, specification and software."}
      idle_specification:
        label: Manufacturer's idle figures
        hint: Leave them out to take the general limits.
        cite: "692/2008: Annex IV, Appendix 1"
        fields:
          co_idle: {label: Specified CO at idle, unit: "%", maximum: 100, usual: 0.01 to 4.5}
          co_high_idle: {label: Specified CO at high idle, unit: "%", maximum: 100, usual: 0.01 to 4.5}
          lambda_min: {label: Lowest specified lambda, above: 0, usual: 0.95 to 1.05}
          lambda_max: {label: Highest specified lambda, above: 0, usual: 0.97 to 1.05}
      daytime_lamps:
        label: Daytime running lamps
        cite: "692/2008: Annex III, point 3.14 or R101: paragraph 5.1.2"
        fields:
          required: {label: Daytime running lamps are required, type: yes/no, hint: Under UN Regulation No 48.}
          on_during_tests: {label: The lamps were on during the cycles, type: yes/no}
          highest_consumption: {label: The lamp system tested draws the most of those fitted, type: yes/no}
          documentation: {label: Documentation of the lamps, type: text}
      approval_letters: {label: Approval letters, choices: [T, TD, U, UD], cite: "R49: paragraph 4.6.3.3"}
      cylinder_volume: {label: Swept volume per cylinder, unit: l, above: 0, usual: 0.15 to 3.5, cite: "R49: paragraph 5.2.1"}
      rated_speed: {label: Rated power speed, unit: rpm, minimum: 100, usual: 1000 to 7500, cite: "R49: paragraph 5.2.1"}

  family:
    label: Gas family
    cite: "692/2008: Annex I, point 1.1.1"
    fields:
      role: {label: Role in the gas family, choices: [parent, member]}
      parents: {label: Parent vehicles, type: dossiers, hint: "Each a file beside this one, or a dossier written in place."}

  deterioration:
    label: Deterioration factors
    shorthand: kind
    hint: Give a measured multiplicative factor for each limited pollutant or choose assigned.
    cite: "692/2008: Annex VII or R49: Annex 2A"
    fields:
      kind: {label: Assigned deterioration factors, choices: [assigned]}
      co: {label: CO deterioration factor, above: 0, usual: 0.5 to 5}
      thc: {label: THC deterioration factor, above: 0, usual: 0.5 to 5}
      nmhc: {label: NMHC deterioration factor, above: 0, usual: 0.5 to 5}
      ch4: {label: CH4 deterioration factor, above: 0, usual: 0.5 to 5}
      nox: {label: NOx deterioration factor, above: 0, usual: 0.5 to 5}
      thc_nox: {label: THC+NOx deterioration factor, above: 0, usual: 0.5 to 5}
      pm: {label: PM deterioration factor, above: 0, usual: 0.5 to 5}
      pn: {label: PN deterioration factor, above: 0, usual: 0.5 to 5}

  regeneration:
    label: Regeneration factors Ki or none
    shorthand: kind
    hint: Write none if nothing regenerates; a blank is missing. Or give the Ki factors. A pollutant then left out has no Ki.
    cite: "R83: Annex 13; R101: Annex 10"
    fields:
      kind: {label: No periodic regeneration, choices: [none]}
      co: {label: Ki for CO, above: 0, usual: 0.9 to 4}
      thc: {label: Ki for THC, above: 0, usual: 0.9 to 4}
      nmhc: {label: Ki for NMHC, above: 0, usual: 0.9 to 4}
      ch4: {label: Ki for CH4, above: 0, usual: 0.9 to 4}
      nox: {label: Ki for NOx, above: 0, usual: 0.9 to 4}
      thc_nox: {label: Ki for THC+NOx, above: 0, usual: 0.9 to 4, hint: Not used; the sum takes the factors of its two parts.}
      pm: {label: Ki for PM, above: 0, usual: 0.9 to 20}
      pn: {label: Ki for PN, above: 0, usual: 0.9 to 20}
      co2: {label: Ki for CO2, above: 0, usual: 0.98 to 1.2}

  decisions:
    label: Decisions
    reference: yes
    type: list
    shown: decision {number}
    hint: A decision settles a finding under review. It never overturns a failure or fills a gap.
    fields:
      finding: {label: Finding decided, type: text, hint: "Its id, as the report prints it."}
      by: {label: Decided by, type: text}
      date: {label: Date of the decision, type: date}
      outcome: {label: Decision, choices: [accept, reject]}
      reason: {label: Reason, type: text}
