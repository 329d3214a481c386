# What a diesel shows in place of the type 6 test.
section: other_tests
inputs:
  information.cold_nox:
    label: NOx control at low temperature
    hint: For a diesel.
    cite: "2017/1151: Article 3(10)"
    fields:
      has_aftertreatment: {label: NOx after-treatment fitted, type: yes/no}
      warm_up: {label: Time until the NOx after-treatment works, unit: s, usual: 20 to 1800, hint: After a cold start at -7 °C.}
      egr_strategy: {label: Description of the EGR strategy, type: text, hint: "The document that covers low temperatures and the effects on emissions; or none, if there is no EGR."}

rules:
  is_diesel: {title: The vehicle is a diesel, formula: has_engine and engine == "compression" and "diesel" in vehicle.fuels}

  shows_nox_aftertreatment:
    title: The dossier shows NOx after-treatment
    formula: >
      given(information.cold_nox.warm_up) or any(given(run.ratios.nox_aftertreatment) for run in matching(tests, test="obd"))
      or given(vehicle.catalyst) and mentions(vehicle.catalyst, "SCR", "LNT", "NSC", "de-NOx", "NOx", "AdBlue", "urea", "selective")

  nox_warm_up:
    title: NOx after-treatment after a cold start
    check: information/cold_nox/warm_up
    when: is_diesel and (shows_nox_aftertreatment or information.cold_nox.has_aftertreatment)
    value: information.cold_nox.warm_up
    at_most: 400 s
    cite: Article 3(10)
    source: read

  egr_strategy:
    title: EGR at low temperature
    check: information/cold_nox/egr_strategy
    when: is_diesel
    needs: information.cold_nox.egr_strategy
    cite: Article 3(10)
    source: read
