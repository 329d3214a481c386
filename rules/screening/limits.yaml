# The limit of a published value, and the rows that no limit covers.
act: 715/2007
section: not_covered
rules:
  published_limit:
    title: The limit of a published value
    formula: type1_limit if is_limited else none
    reading: A published value is taken as the certified final value. It is within its limit at or below it.
    cite: Article 10
    source: read

  earlier_stage:
    title: Stage before Euro 5
    formula: '"The stage is earlier than Euro 5, and these rules hold no limits for it."'
    cite: Article 10
    source: read

  heavy_duty_approval:
    title: Heavy-duty approval
    formula: '"The engine has a heavy-duty approval, so the limits for light vehicles do not apply."'
    reading: A row that names a heavy-duty act or stage is taken to hold results of an engine test, in g/kWh.
    cite: Article 2
    source: read

  without_engine:
    title: No combustion engine
    check: scope/engine
    when: not has_engine
    outcomes:
      - {otherwise: not_applicable, say: "The vehicle has no combustion engine, so no tailpipe limit applies."}
    cite: Annex I, Tables 1 and 2
    source: read

  outside_scope:
    title: Outside the scope
    check: scope
    when: any(line.status == "fail" for line in scope)
    outcomes:
      - {otherwise: not_applicable, say: The category or the reference mass is outside the scope of the regulation.}
    cite: Article 2
    source: read
