act: 692/2008
section: tests
rules:
  daytime_lamps:
    title: Daytime running lamps
    check: condition/daytime_lamps
    where: {lamps: vehicle.daytime_lamps}
    needs: lamps.documentation if lamps.required else none
    outcomes:
      - {fail: lamps.required and not lamps.on_during_tests, say: The lamps must be on during the test cycle.}
      - {fail: lamps.required and not lamps.highest_consumption, say: The vehicle tested must have the lamp system that draws the most.}
      - {pass: not lamps.required, say: The vehicle need not have daytime running lamps.}
      - {otherwise: pass, say: "The lamp system that draws the most was on, and it is documented."}
    cite: "Annex III, point 3.14; Annex XII, point 3.5 or R101: paragraph 5.1.2"
    source: read
