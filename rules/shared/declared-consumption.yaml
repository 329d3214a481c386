# The three consumption figures of the information document and of the R101 communication.
act: 692/2008
section: information
words: {urban: urban, extra_urban: extra-urban, combined: combined}
rules:
  consumption_unit:
    title: Unit of the fuel consumption
    table: |
      kind_of_fuel || unit [word]
      ng, h2ng     || m3/100km
      hydrogen     || kg/100km
      otherwise    || l/100km
    quiet: yes
    cite: "Annex XII, point 3.3; R101: paragraph 5.2.3"
    source: read

  consumption_items:
    title: Consumption figures to be stated
    list: |
      item        | cite
      urban       | Annex I, Appendix 3, item 3.5.2.1 or R101: Annex 4, item 7.1.2.1
      extra_urban | Annex I, Appendix 3, item 3.5.2.2 or R101: Annex 4, item 7.1.2.2
      combined    | Annex I, Appendix 3, item 3.5.2.3 or R101: Annex 4, item 7.1.2.3
    source: read

  burnt_fuels_due:
    title: The fuels, other than electricity, whose consumption is due
    formula: without(fuels_due(test="consumption"), "electricity")

  consumption_stated:
    title: Stated fuel consumption
    check: information/consumption/{fuel}/{line}
    for_each: {fuel: burnt_fuels_due, line: consumption_items}
    value: declaration[line]
    outcomes:
      - {fail: unit(value) != consumption_unit, say: "For this fuel it must be stated in {consumption_unit}, not as {value}."}
      - {otherwise: pass, say: "Stated in the right unit: {value}."}
    cite: "Annex I, Appendix 3, items 3.5.2.1 to 3.5.2.3 or R101: Annex 4, items 7.1.2.1 to 7.1.2.3"
    source: read

  expected_consumption:
    title: Consumption that goes with the type-approval CO2
    formula: >
      mean_result(measure="consumption") if fuel == "H2"
      else mean_result(measure="consumption") * approval_value(measure="co2") / mean_result(measure="co2")

  consumption_agrees:
    title: Stated consumption against the tests
    check: plausibility/declared/{fuel}/combined
    for_each: {fuel: burnt_fuels_run}
    when: >
      given(declaration.combined) and unit(declaration.combined) == consumption_unit and given(consumption_runs)
      and (fuel == "H2" or approval_value(measure="co2") != none)
    value: declaration.combined
    outcomes:
      - pass: abs(value - expected_consumption) <= in_unit_of(0.1 if fuel == "H2" else 0.2, value)
        say: The tests give {expected_consumption}, which fits the stated {value}.
      - {otherwise: review, say: "The tests give {expected_consumption}, but {value} is stated."}
    decidable: no
    reading: >-
      The law sets no tolerance between the stated and the computed consumption. Two tenths are allowed, for the
      rounding of both the consumption and the CO2; on hydrogen, which gives no CO2, one tenth.
    cite: "Annex I, Appendix 3, item 3.5.2.3 or R101: Annex 4, item 7.1.2.3"
    source: read

  combined_lies_between:
    title: Combined consumption against its two parts
    check: plausibility/declared/{fuel}/parts
    for_each: {fuel: burnt_fuels_due}
    where: {parts: "each(declaration.urban, declaration.extra_urban)"}
    when: >
      all(given(declaration[line]) and unit(declaration[line]) == consumption_unit for line in consumption_items)
      and not min(parts) <= declaration.combined <= max(parts)
    outcomes:
      - {otherwise: review, say: "The combined {declaration.combined} does not lie between the urban and extra-urban figures."}
    decidable: no
    cite: "Annex I, Appendix 3, items 3.5.2.1 to 3.5.2.3 or R101: Annex 4, items 7.1.2.1 to 7.1.2.3"
    source: read
