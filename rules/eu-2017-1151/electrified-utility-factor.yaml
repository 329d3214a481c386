# The utility factor: the share of driving that a plug-in hybrid is taken to do before its battery is spent.
section: electrified
rules:
  normalised_distance:
    title: Normalised distance dn
    formula: 800 km
    cite: Annex XXI, Sub-Annex 8, Appendix 5, Table A8.App5/1
    source: read

  distance_so_far: {title: A distance from the start of the test, variable: number in km, quiet: yes}

  utility_exponent:
    title: Exponent of the utility curve
    formula: >
      26.25 * x - 38.94 * x^2 - 631.05 * x^3 + 5964.83 * x^4 - 25095 * x^5 + 60380.2 * x^6 - 87517 * x^7
      + 75513.8 * x^8 - 35749 * x^9 + 7154.94 * x^10
    where: {x: relative_distance}
    cite: Annex XXI, Sub-Annex 8, Appendix 5, Table A8.App5/1
    source: read

  relative_distance: {title: Distance as a share of dn, formula: distance_so_far / normalised_distance}

  utility_curve:
    title: Utility factor up to a distance
    formula: 1 - exp(-utility_exponent)
    quiet: yes
    cite: Annex XXI, Sub-Annex 8, Appendix 5, point 3
    source: parallel

  phases_so_far:
    title: The phases of a cycle up to this one
    table: |
      phase      || phases [words]                | before [word]
      low        || low                           | -
      medium     || low, medium                   | low
      high       || low, medium, high             | medium
      extra_high || low, medium, high, extra_high | high
    quiet: yes

  distance_at_end:
    title: Distance at the end of the phase
    formula: sum(joined(earlier, this_cycle))
    where:
      earlier: each(driven_distance for driven_cycle in first(run.cycles, position(driven_cycle) - 1))
      this_cycle: each(driven_phase.distance for phase in phases_so_far.phases)

  utility_at_end: {title: Utility factor up to the end of the phase, formula: utility_curve(distance_so_far=distance_at_end)}

  utility_at_start:
    title: Utility factor up to the start of the phase
    table: |
      phase   | position(driven_cycle) || factor
      low     | at most 1              || 0
      low     | above 1                || utility_at_end(phase="extra_high", driven_cycle=item(run.cycles, position(driven_cycle) - 1))
      not low | any                    || utility_at_end(phase=phases_so_far.before)
    quiet: yes

  phase_utility:
    title: Utility factor of the phase
    formula: utility_at_end - utility_at_start
    cite: Annex XXI, Sub-Annex 8, Appendix 5, point 3
    source: parallel

  utility_sum:
    title: Sum of the utility factors
    formula: sum(phase_utility for driven_cycle in counted_cycles for phase in cycle_phases)
    cite: Annex XXI, Sub-Annex 8, point 4.1.2
    source: read
