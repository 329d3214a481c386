# Eco-innovations came in during 2013, by acts that were not found. Regulation 2015/45 rewrote their points.
section: consumption
inputs:
  information.eco_innovation:
    label: Eco-innovation
    hint: Leave it out if no saving of CO2 is claimed.
    cite: "692/2008: Annex I, Appendix 3, item 3.5.6"
    fields:
      fitted: {label: An eco-innovation is fitted, type: yes/no}
      baseline_vehicle: {label: Baseline vehicle, type: text, hint: "Its type, variant and version."}
      decision: {label: Commission decision that approved the innovation, type: text}
      saving: {label: CO2 saved against the baseline vehicle, unit: g/km, minimum: none, usual: -10 to 15, hint: The lowest on any test fuel.}

rules:
  eco_innovation: {title: What the dossier gives of an eco-innovation, formula: information.eco_innovation}

  claims_eco_innovation:
    title: The dossier claims an eco-innovation, or describes one
    formula: >
      given(eco_innovation.saving) or given(eco_innovation.baseline_vehicle) or given(eco_innovation.decision)
      or given(eco_innovation.fitted) and eco_innovation.fitted

  eco_innovation_claim:
    title: Eco-innovation
    check: information/3.5.6
    when: claims_eco_innovation
    section: information
    outcomes:
      - {review: not eco_innovation.fitted, say: "An eco-innovation is described, yet none is said to be fitted."}
      - {review: 'vehicle.category not in ["M1", "N1"]', say: "Eco-innovations are for categories M1 and N1 only, and this vehicle is {vehicle.category}."}
      - {otherwise: pass, say: The vehicle is fitted with an eco-innovation.}
    decidable: no
    cite: Annex I, Appendix 3, item 3.5.6
    source: parallel

  eco_innovation_saving:
    title: CO2 saved by the eco-innovation
    check: eco_innovation/saving
    when: claims_eco_innovation
    value: eco_innovation.saving
    outcomes:
      - otherwise: review
        say: The acts of 2013 on eco-innovations could not be read. Confirm that on this date they cover this vehicle, and that a saving of {value} is enough.
    cite: Annex XII, section 4
    source: parallel

  eco_innovation_method:
    title: How the saving was determined
    check: eco_innovation/method
    when: claims_eco_innovation
    needs: each(eco_innovation.decision, eco_innovation.baseline_vehicle)
    outcomes:
      - otherwise: review
        say: Confirm that the saving against {eco_innovation.baseline_vehicle} was determined as {eco_innovation.decision} lays down.
    cite: Annex XII, point 4.2
    source: parallel
