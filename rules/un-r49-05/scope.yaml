# Table A, the row of the limit tables, and the letters of the approval mark.
section: vehicle
words:
  h2_pi: hydrogen, positive ignition
  h2_ci: hydrogen, compression ignition
  dual_fuel: dual-fuel
rules:
  has_engine:
    title: The vehicle has a combustion engine
    formula: not given(vehicle.powertrain) or vehicle.powertrain not in ["electric", "fuel_cell"]

  engine_fuels:
    title: The fuels of the engine
    formula: without(vehicle.fuels, "electricity") if has_engine else each()

  on_hydrogen: {title: The engine runs on hydrogen alone, formula: 'engine_fuels == ["hydrogen"]'}

  engine_column:
    title: Column of Tables A and B
    table: |
      engine_fuels              | vehicle.ignition || column [word]
      petrol                    | positive         || petrol
      ng                        | positive         || ng
      lpg                       | positive         || lpg
      ng + petrol (a)           | positive         || ng
      lpg + petrol (a)          | positive         || lpg
      hydrogen                  | positive         || h2_pi
      diesel + ng, diesel + lpg | any              || dual_fuel
      diesel                    | compression      || diesel
      ethanol                   | compression      || ethanol
      hydrogen                  | compression      || h2_ci
      otherwise                                    || -
    notes:
      a: {reading: "Table B asks nothing on petrol, so an engine for petrol and a gas is judged as a gas engine."}
    cite: paragraph 1.1, Table A
    source: read

  table_a:
    title: Regulation that Table A names
    across: engine_column
    cells: word
    table: |
      #                   positive ignition                                                compression ignition
      vehicle.category || petrol     | ng         | lpg        | h2_pi      | dual_fuel (d) | diesel     | ethanol    | h2_ci
      M1, M2, N1, N2   || R49 or R83 | R49 or R83 | R49 or R83 | R49 or R83 | R49           | R49 or R83 | R49 or R83 | R49 or R83
      M3, N3           || R49        | R49        | R49        | R49        | R49           | R49        | R49        | R49
    notes:
      d: {reading: "The dual-fuel cell of Table A is printed once, and is read as spanning every category."}
    cite: paragraph 1.1, Table A
    source: read

  r83_is_open:
    title: UN Regulation No 83 may be used instead
    table: |
      vehicle.reference_mass            | approval  || open
      at most 2610 kg                   | any       || yes
      above 2610 kg and at most 2840 kg | extension || yes
      otherwise                                     || no
    reading: Where Table A says R49 or R83, the reference mass limits only the use of R83. R49 is open at any mass.
    cite: paragraph 1.1, Table A, note c
    source: read

  scope:
    title: Scope
    check: scope
    decidable: no
    where:
      mixes_hydrogen: '"hydrogen" in engine_fuels and not on_hydrogen'
      petrol_is_reserve: 'engine_fuels == ["hydrogen", "petrol"] and vehicle.petrol_emergency_only'
      has_choice: table_a == "R49 or R83"
    outcomes:
      - {fail: count(engine_fuels) == 0, say: "The Regulation covers combustion engines, and this vehicle has none."}
      - fail: mixes_hydrogen and not petrol_is_reserve
        say: "The engine runs on {engine_fuels}. The Regulation has no requirements yet for dual-fuel hydrogen engines."
        cite: paragraph 3.5.1
      - review: engine_column == none
        say: "Table A has no column for this kind of engine on {engine_fuels}, so nothing was judged. Check the fuels and the ignition."
      - pass: has_choice and r83_is_open
        say: "Category {vehicle.category} is in scope. At {vehicle.reference_mass}, UN Regulation No 83 may be used instead."
      - pass: has_choice and not r83_is_open
        say: "Category {vehicle.category} is in scope. At {vehicle.reference_mass}, UN Regulation No 83 is not open for this approval."
      - {otherwise: pass, say: "Category {vehicle.category} is in scope with this engine at any mass."}
    cite: paragraph 1.1, Table A
    source: read

  limit_row:
    title: Row of the limit tables
    check: stage
    outcomes:
      - {pass: 'stage in ["A", "B1", "B2", "C"]', say: "The limits of row {stage} apply."}
      - {otherwise: fail, say: "The rows of this Regulation are A, B1, B2 and C; {stage} is not one."}
    cite: paragraph 5.2.1
    source: read

  letters_due:
    title: Letters for this engine
    table: |
      vehicle.ignition | vehicle.hydrogen_storage || letters [word] | cite
      positive         | gaseous                  || T              | paragraph 4.6.3.3(a)
      compression      | gaseous                  || TD (a)         | paragraph 4.6.3.3(b)
      positive         | liquefied                || U              | paragraph 4.6.3.3(c)
      compression      | liquefied                || UD             | paragraph 4.6.3.3(d)
    notes:
      a: {reading: "Paragraph 2.1.37 counts TD as positive ignition, but paragraph 4.6.3.3 makes it compression ignition and governs."}
    source: read

  approval_letters:
    title: Letters of the approval mark
    check: approval_letters
    when: on_hydrogen or given(vehicle.approval_letters)
    outcomes:
      - fail: not on_hydrogen
        say: The letters {vehicle.approval_letters} are only for engines that run on hydrogen alone.
      - fail: on_hydrogen and vehicle.approval_letters != letters_due
        say: "The mark has {vehicle.approval_letters}, but {vehicle.ignition} on {vehicle.hydrogen_storage} hydrogen takes {letters_due}."
      - {otherwise: pass, say: "{letters_due} stands for {vehicle.ignition} on {vehicle.hydrogen_storage} hydrogen."}
    cite: paragraph 4.6.3.3
    source: read
