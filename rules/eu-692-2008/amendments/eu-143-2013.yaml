amendment:
  title: Regulation (EU) No 143/2013
  url: https://eur-lex.europa.eu/eli/reg/2013/143/oj
  pack: eu-692-2008
  in_force: 2014-01-01    # the day from which it applies
  amends: [692/2008]

section: consumption
inputs:
  information.multi_stage:
    label: Multi-stage approval
    hint: For an incomplete or completed N1 vehicle only.
    cite: "692/2008: Annex I, Appendix 3, item 2.17"
    fields:
      submitted: {label: Submitted to multi-stage approval, type: yes/no}
      base_mass: {label: Mass of the base vehicle in running order, unit: kg, above: 0, usual: 500 to 4000}
      added_mass: {label: Default added mass, unit: kg, usual: 0 or 5 to 1500}

rules:
  multi_stage: {title: What the dossier gives of a multi-stage approval, formula: information.multi_stage}

  is_multi_stage:
    title: The dossier claims a multi-stage approval, or gives its masses
    formula: given(either(multi_stage.base_mass, multi_stage.added_mass)) or given(multi_stage.submitted) and multi_stage.submitted

  multi_stage_claim:
    title: Multi-stage approval
    check: information/2.17
    when: is_multi_stage
    section: information
    outcomes:
      - {review: not multi_stage.submitted, say: "The masses of a multi-stage approval are given, yet the vehicle is said not to be submitted to one."}
      - {review: vehicle.category != "N1", say: "The multi-stage procedure is for category N1 only, and this vehicle is {vehicle.category}."}
      - {otherwise: pass, say: The vehicle is an N1 submitted to multi-stage approval.}
    decidable: no
    cite: Annex I, Appendix 3, item 2.17; Annex XII, point 5.8
    source: read

  multi_stage_mass:
    title: Test mass of a multi-stage vehicle
    check: condition/consumption/multi_stage
    when: is_multi_stage
    needs: each(multi_stage.base_mass, multi_stage.added_mass)
    outcomes:
      - otherwise: review
        say: >-
          The formula for the default added mass could not be read. Confirm that it gives {multi_stage.added_mass} for
          this base vehicle of {multi_stage.base_mass}, and that CO2 and consumption were tested with that mass added.
    cite: Annex XII, points 5.1 to 5.4
    source: read
