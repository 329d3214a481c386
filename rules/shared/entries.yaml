# Every pack: the runs that are due are there, and no entry goes unnoticed.
# The pack says which test fuels are due (`fuels_due`), and which the vehicle could use (`possible_fuels`).
act: 692/2008
section: tests
rules:
  runs:
    title: The runs of one test on one fuel
    formula: matching(tests, test=test, fuel=fuel)

  fuels_run:
    title: The test fuels that are due and have a run
    formula: each(fuel for fuel in fuels_due if given(runs))

  tests_given: {title: The tests that have a run, formula: joined(run.test for run in tests if given(run.test))}

  test_present:
    title: Required test
    check: test/{test}/{fuel}
    for_each: {test: choices(tests.test), fuel: fuels_due}
    where: {is_filled: 'any_filled(runs, "test", "fuel", "vehicle", "condition")'}
    outcomes:
      - {pass: is_filled, say: "Runs in the dossier: {count(runs)}."}
      - {missing: given(runs) and not is_filled, say: The entry is still empty. Fill it in.}
      - {otherwise: missing, say: "No run yet. Add one under tests."}
    cite: "Annex I, Figure I.2.4 or R101: paragraph 5.1.3, Table A or R49: paragraph 1.1, Table B"
    source: read

  unidentified_runs:
    title: The runs that do not name their test or their fuel
    formula: each(run for run in tests if not given(run.test) or not given(run.fuel))

  entry_identified:
    title: Entry without its test or fuel
    check: entry/{either(run.test, "unnamed")}/{either(run.fuel, "unnamed")}{run}
    for_each: {run: unidentified_runs}
    needs: each(run.test, run.fuel)
    cite: "Annex I, Figure I.2.4 or R101: paragraph 5.1.3, Table A or R49: paragraph 1.1, Table B"
    source: read

  fuels_run_but_not_due:
    title: The fuels on which a test was run but is not due
    formula: joined(run.fuel for run in matching(tests, test=test) if given(run.fuel) and run.fuel not in fuels_due)

  entry_not_due:
    title: Run that is not required
    check: entry/{test}/{fuel}
    for_each:
      test: without(tests_given, "production")
      fuel: fuels_run_but_not_due
    outcomes:
      - review: count(fuels_due) > 0 and fuel not in possible_fuels
        say: "{fuel} is not a test fuel of this vehicle on this date, so the run was not judged. Check the fuel."
      - {otherwise: not_applicable, say: "The regulation does not ask for this run, so it was not judged."}
    decidable: no
    cite: "Annex I, Figure I.2.4 or R101: paragraph 5.1.3, Table A or R49: paragraph 1.1, Table B"
    source: read

  unidentified_analyses:
    title: The analyses that do not name their fuel
    formula: each(analysis for analysis in fuel_analyses if not given(analysis.fuel))

  analysis_identified:
    title: Analysis without its fuel
    check: fuel/unnamed{analysis}
    for_each: {analysis: unidentified_analyses}
    needs: analysis.fuel
    section: fuels
    cite: "Annex IX or R101: paragraph 5.2.4 or R49: Annex 5"
    source: read
