act: 692/2008
section: tests
rules:
  daytime_lamps:
    title: Daytime running lamps
    check: condition/daytime_lamps
    where:
      lamps: vehicle.daytime_lamps
      is_described: given(lamps.documentation) or either(lamps.highest_consumption, no)
    decidable: no
    needs: lamps.documentation if lamps.required else none
    outcomes:
      - {fail: lamps.required and not lamps.on_during_tests, say: The lamps must be on during the test cycle.}
      - {fail: lamps.required and not lamps.highest_consumption, say: The vehicle tested must have the lamp system that draws the most.}
      - review: not lamps.required and is_described and not (either(lamps.on_during_tests, no) and either(lamps.highest_consumption, no))
        say: The lamps are said not to be required, but the dossier describes them, and does not show them on in the tests.
      - {pass: not lamps.required, say: The vehicle need not have daytime running lamps.}
      - {otherwise: pass, say: "The lamp system that draws the most was on, and it is documented."}
    cite: "Annex III, point 3.14; Annex XII, point 3.5 or R101: paragraph 5.1.2"
    source: read
