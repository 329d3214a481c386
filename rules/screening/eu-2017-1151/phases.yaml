# Phases that do not give the combined value.
section: flags
inputs:
  phase_values:
    label: Published values by phase
    type: list
    fields:
      co2_low: {label: CO2 in the low phase, unit: g/km}
      co2_medium: {label: CO2 in the medium phase, unit: g/km}
      co2_high: {label: CO2 in the high phase, unit: g/km}
      co2_extra_high: {label: CO2 in the extra high phase, unit: g/km}
      consumption_low: {label: Consumption in the low phase, unit: l/100km}
      consumption_medium: {label: Consumption in the medium phase, unit: l/100km}
      consumption_high: {label: Consumption in the high phase, unit: l/100km}
      consumption_extra_high: {label: Consumption in the extra high phase, unit: l/100km}

rules:
  published_phases: {title: Published values by phase, formula: "item(phase_values, 1)"}

  published_phase_share:
    title: The phase's share of the distance of the class 3b cycle
    formula: theoretical_distance / sum(theoretical_distance for phase in cycle_phases)
    reading: A register does not give the class of the cycle. That of nearly all cars, 3b, is taken.
    cite: Annex XXI, Sub-Annex 1, Table A1/13
    source: read

  co2_phases_fit:
    title: Phases that do not give the combined value
    check: plausibility/phases/co2
    where:
      P: published_phases
      by_phases: >
        P.co2_low * published_phase_share(phase="low") + P.co2_medium * published_phase_share(phase="medium")
        + P.co2_high * published_phase_share(phase="high") + P.co2_extra_high * published_phase_share(phase="extra_high")
    when: given(P.co2_low) and abs(by_phases - published.co2) > 1 g/km
    value: published.co2
    limit: round(by_phases, 1)
    outcomes:
      - {otherwise: review, say: "The phases give {limit}, but the combined value is {value}."}
    reading: &rounding >-
      The phases and the combined value are each rounded, so they may be one last digit apart: 1 g/km of CO2, or
      0.1 l/100 km.
    cite: &table Annex XXI, Sub-Annex 7, Table A7/1
    source: read

  consumption_phases_fit:
    title: Phases that do not give the combined value
    check: plausibility/phases/consumption
    where:
      P: published_phases
      by_phases: >
        P.consumption_low * published_phase_share(phase="low") + P.consumption_medium * published_phase_share(phase="medium")
        + P.consumption_high * published_phase_share(phase="high") + P.consumption_extra_high * published_phase_share(phase="extra_high")
    when: given(P.consumption_low) and unit(published.combined) == "l/100km" and abs(by_phases - published.combined) > 0.1 l/100km
    value: published.combined
    limit: round(by_phases, 2)
    outcomes:
      - {otherwise: review, say: "The phases give {limit}, but the combined value is {value}."}
    reading: *rounding
    cite: *table
    source: read
