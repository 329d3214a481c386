# Deterioration as a factor or an offset, and from the line through the results of an ageing test.
act: 692/2008
section: type1
change_inputs:
  deterioration: {hint: "Write assigned, or give a factor for each limited pollutant. With a unit, it is an offset."}
  deterioration.co: &by_mass {units: ["", mg/km, g/km], minimum: none, usual_when: {unit: {mg/km: 0 or 0.05 to 1000, g/km: 0 or 0.00005 to 1}}}
  deterioration.thc: *by_mass
  deterioration.nmhc: *by_mass
  deterioration.nox: *by_mass
  deterioration.thc_nox: *by_mass
  deterioration.pm: {units: ["", mg/km, g/km], minimum: none, usual_when: {unit: {mg/km: 0 to 1000, g/km: 0 to 1}}}
  deterioration.pn: {units: ["", "#/km"], minimum: none, usual_when: {unit: {"#/km": 0 or 1e6 to 6e11}}}

inputs:
  ageing:
    label: Measurements for deterioration
    type: list
    shown: ageing result {number}
    hint: One entry per type 1 result of the ageing test, instead of or beside the factors.
    cite: "692/2008: Annex VII or 2017/1151: Annex VII"
    fields:
      distance: {label: Distance covered or simulated, unit: km, usual: 0 or 1000 to 300000}
      co: {label: CO, unit: mg/km, usual: 5 to 25000}
      thc: {label: THC, unit: mg/km, usual: 0.5 to 2000}
      nmhc: {label: NMHC, unit: mg/km, usual: 0.15 to 2000}
      nox: {label: NOx, unit: mg/km, usual: 0.5 to 5000}
      thc_nox: {label: THC+NOx, unit: mg/km, usual: 0.6 to 6000}
      pm: {label: PM, unit: mg/km, usual: 0 or 0.01 to 100}
      pn: {label: PN, unit: "#/km", bare: yes, usual: 5e8 to 1e15}

rules:
  ageing_point: {title: A result of the ageing test, variable: ageing}
  ageing_distance: {title: A distance on the line, variable: number in km}

  has_ageing_points:
    title: The dossier gives measurements for this deterioration factor
    formula: given(ageing) and any(given(ageing_point[pollutant]) for ageing_point in ageing)

  ageing_points:
    title: The ageing results that count, which are those after 0 km
    formula: each(ageing_point for ageing_point in ageing if ageing_point.distance > 0 km)
    cite: &line "Annex VII; R83: Annex 9, paragraph 7"
    source: unverified

  ageing_line:
    title: Emission on the least-squares line
    formula: mean_y + sum(dx * dy for ageing_point in ageing_points) / sum(dx * dx for ageing_point in ageing_points) * (x - mean_x)
    where:
      x: ageing_distance in km
      x_i: ageing_point.distance in km
      mean_x: mean(x_i for ageing_point in ageing_points)
      mean_y: mean(ageing_point[pollutant] for ageing_point in ageing_points)
      dx: x_i - mean_x
      dy: ageing_point[pollutant] - mean_y
    cite: *line
    source: parallel

  start_of_ageing: {title: Distance at which the line starts, formula: 6400 km, cite: *line, source: unverified}
  end_of_ageing: {title: Distance at which the line ends, formula: 160000 km, cite: "715/2007: Article 4(2)", source: read}

  deterioration_is_offset:
    title: The deterioration factor is an offset
    formula: >
      not (uses_assigned_factors and assigned_factors != none)
      and given(deterioration[pollutant]) and unit(deterioration[pollutant]) in ["mg/km", "g/km", "#/km"]

  computed_deterioration:
    title: Deterioration from the line
    formula: >
      max(M2 - M1, M1 - M1) if deterioration_is_offset
      else max(round(M2 / M1, 3), 1) if M1 > M1 - M1 else review("The line through the ageing results does not start above zero, so it gives no factor.")
    where: {M1: ageing_line(ageing_distance=start_of_ageing), M2: ageing_line(ageing_distance=end_of_ageing)}
    reading: Deterioration is computed as a factor, unless the dossier states it as an offset. Of a stated and a computed one, the higher is used.
    cite: *line
    source: parallel

  measured_factor:
    title: Measured deterioration factor
    formula: >
      max(deterioration[pollutant], in_unit_of(0, deterioration[pollutant])) if deterioration_is_offset
      else deterioration[pollutant] if deterioration[pollutant] >= 1 else max(deterioration[pollutant], 1)
    cite: Annex VII
    source: parallel

  uses_assigned_factors: {title: The dossier takes the assigned factors, formula: given(deterioration.kind)}

  states_deterioration:
    title: The dossier states this factor, or takes the assigned one
    formula: given(deterioration[pollutant]) or uses_assigned_factors and assigned_factors != none

  stated_deterioration:
    title: Deterioration factor
    formula: assigned_factors if uses_assigned_factors and assigned_factors != none else measured_factor
    quiet: yes

  deterioration_factor:
    title: Deterioration factor
    formula: >
      stated_deterioration if not has_ageing_points
      else max(stated_deterioration, computed_deterioration) if states_deterioration else computed_deterioration
    quiet: yes

  with_deterioration:
    title: The result with deterioration
    formula: result + deterioration_factor if deterioration_is_offset else result * deterioration_factor
    quiet: yes

  without_deterioration:
    title: The result before deterioration
    formula: result - deterioration_factor if deterioration_is_offset else result / deterioration_factor
    quiet: yes

  deterioration_agrees:
    title: Stated deterioration against its measurements
    check: plausibility/deterioration/measured_{pollutant}
    cross_check: yes
    for_each: {pollutant: pollutants}
    when: has_ageing_points and states_deterioration
    outcomes:
      - review: computed_deterioration > stated_deterioration + computed_deterioration * 0.005
        say: "The ageing results give {computed_deterioration}, which was used in place of the lower {stated_deterioration}."
    cite: *line
    source: parallel

  ageing_line_usable:
    title: Line through the ageing results
    check: limit/ageing/{pollutant}
    for_each: {pollutant: pollutants}
    when: has_ageing_points and any(is_limited for fuel in fuels_due(test="type1"))
    value: max(M1, M2)
    limit: type1_limit
    decidable: no
    where:
      M1: ageing_line(ageing_distance=start_of_ageing)
      M2: ageing_line(ageing_distance=end_of_ageing)
      farthest: max(ageing_point.distance for ageing_point in ageing)
      last: max(ageing_point[pollutant] for ageing_point in ageing if ageing_point.distance == farthest)
    outcomes:
      - fail: M2 > limit or M1 > limit and last >= limit
        say: "The line runs from {M1} to {M2}, and so beyond the limit of {limit}. It gives no factor."
      - missing: farthest < end_of_ageing - 400 km
        say: "The results end at {farthest}. They must reach {end_of_ageing}."
      - {pass: value <= limit, say: "The line runs from {M1} to {M2}, within the limit of {limit}."}
      - {otherwise: pass, say: "The line falls from {M1} to {M2}, and the last result, {last}, is within the limit of {limit}."}
    cite: *line
    source: unverified

  deterioration_figure:
    title: Deterioration from the line
    figure: deterioration/{pollutant}
    for_each: {pollutant: pollutants}
    when: has_ageing_points
    value: computed_deterioration
    cite: *line
    source: parallel
