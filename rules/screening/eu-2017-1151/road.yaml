# A published figure from the road is usually a declared maximum, so it raises a flag and is never over.
section: flags
words: {nox_urban: NOx on the urban part, nox_total: NOx over the whole trip}
inputs:
  road_values:
    label: Published values from the road
    type: list
    fields:
      nox_urban: {label: NOx on the urban part, unit: mg/km}
      nox_total: {label: NOx over the whole trip, unit: mg/km}

rules:
  published_part: {title: A part of the trip, variable: 'each("nox_urban", "nox_total")'}

  published_road_factor:
    title: Factor on the NOx limit that a figure from the road may reach
    table: |
      stage                                                                    || factor | cite                    | source
      Euro 6b, Euro 6c, Euro 6c-EVAP                                           || -      | Article 15(4)           | read
      Euro 6d-TEMP, Euro 6d-TEMP-EVAP, Euro 6d-TEMP-ISC, Euro 6d-TEMP-EVAP-ISC || 2.1    | Annex IIIA, point 2.1.2 | read
      Euro 6d, Euro 6d-ISC, Euro 6d-ISC-FCM                                    || 1.43   | Annex IIIA, point 2.1.1 | read
      otherwise                                                                || 1.10   | Annex IIIA, Appendix 11 | unverified

  published_road_value:
    title: Figure from the road above its limit
    check: plausibility/rde/{published_part}
    for_each: {published_part: 'each("nox_urban", "nox_total") if has_engine and published_road_factor != none else none'}
    where:
      figure_given: item(road_values, 1)[published_part]
      highest: published_road_factor * type1_limit(pollutant="nox")
    when: figure_given > ceiling(highest)
    value: figure_given
    limit: highest
    outcomes:
      - otherwise: review
        say: "{published_part} of {value} is above the {limit} that this stage allows in class {vehicle_class}. It may be a declared maximum, or that of a heavier van."
    reading: >-
      A figure from the road is held against the limit of the row's class or, if that is unknown, of a car, rounded up
      to a whole number. It is usually a declared maximum, so it can only make the row doubtful.
    cite: Annex IIIA
    source: read
