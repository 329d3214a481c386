# Ki as a factor or an offset, and from the emissions during and between regenerations.
include: [shared/ki.yaml]
act: 692/2008
section: type1
change_inputs:
  regeneration:
    hint: Write none if nothing regenerates; a blank is missing. Or give the Ki factors, or offsets with a unit. A pollutant then left out has no Ki.
  regeneration.co: &by_mass {units: ["", mg/km, g/km], minimum: none, usual_when: {unit: {mg/km: 0 or 0.05 to 1000, g/km: 0 or 0.00005 to 1}}}
  regeneration.thc: *by_mass
  regeneration.nmhc: *by_mass
  regeneration.nox: *by_mass
  regeneration.thc_nox: *by_mass
  regeneration.pm: {units: ["", mg/km, g/km], minimum: none, usual_when: {unit: {mg/km: 0 to 1000, g/km: 0 to 1}}}
  regeneration.co2: {units: ["", g/km], minimum: none, usual_when: {unit: {g/km: 0 or 0.05 to 30}}}

inputs:
  regeneration_events:
    label: Measurements for Ki
    type: list
    shown: regeneration {number}
    hint: One entry per regeneration, instead of or beside the Ki factors.
    cite: "2017/1151: Annex XXI, Sub-Annex 6, Appendix 1 or R83: Annex 13"
    fields:
      cycles_between: {label: "Cycles between two regenerations, D", type: count, minimum: 1, usual: 2 to 400}
      cycles_during: {label: "Cycles that a regeneration takes, d", type: count, minimum: 1, usual: 1 to 10}
      between:
        label: Mean emissions without regeneration
        fields:
          co: {label: CO, unit: mg/km, usual: 5 to 25000}
          thc: {label: THC, unit: mg/km, usual: 0.5 to 2000}
          nmhc: {label: NMHC, unit: mg/km, usual: 0.3 to 2000}
          nox: {label: NOx, unit: mg/km, usual: 0.5 to 5000}
          pm: {label: PM, unit: mg/km, usual: 0.01 to 100}
          co2: {label: CO2, unit: g/km, usual: 30 to 700}
      during: {label: Mean emissions during regeneration, like: regeneration_events.between}

rules:
  event: {title: A regeneration, variable: regeneration_events}

  has_regeneration_results:
    title: The dossier gives measurements for this Ki
    formula: >
      given(regeneration_events) and pollutant in ["co", "thc", "nmhc", "nox", "pm", "co2"]
      and any(given(either(event.between[pollutant], event.during[pollutant])) for event in regeneration_events)

  ki_is_offset:
    title: Ki is an offset
    formula: given(regeneration[pollutant]) and unit(regeneration[pollutant]) in ["mg/km", "g/km"]

  mean_without_regeneration:
    title: Mean emission without regeneration, Ms
    formula: >
      sum(event.between[pollutant] * event.cycles_between for event in regeneration_events)
      / sum(event.cycles_between for event in regeneration_events)
    cite: &calculation "2017/1151: Annex XXI, Sub-Annex 6, Appendix 1, point 3"
    source: parallel

  mean_with_regeneration:
    title: Mean emission with regeneration, Mp
    formula: sum(Ms * D + Mr * d for event in regeneration_events) / sum(D + d for event in regeneration_events)
    where: {Ms: "event.between[pollutant]", Mr: "event.during[pollutant]", D: event.cycles_between, d: event.cycles_during}
    cite: *calculation
    source: parallel

  computed_ki:
    title: Ki from its measurements
    formula: round(Mp - Ms if ki_is_offset else Mp / Ms, 4)
    where: {Mp: mean_with_regeneration, Ms: mean_without_regeneration}
    reading: Ki is computed as a factor, unless the dossier states it as an offset. Of a stated and a computed Ki, the higher is used.
    cite: *calculation
    source: parallel

  with_ki:
    title: The result with Ki
    formula: result + ki if ki_is_offset else result * ki
    quiet: yes

  without_ki:
    title: The result before Ki
    formula: result - ki if ki_is_offset else result / ki
    quiet: yes

  ki_agrees:
    title: Stated Ki against its measurements
    check: plausibility/regeneration/measured_{pollutant}
    cross_check: yes
    for_each: {pollutant: 'joined(pollutants, "co2")'}
    when: has_regeneration_results and given(regeneration)
    where: {stated: "1 if left_out(regeneration, pollutant) else regeneration[pollutant]"}
    outcomes:
      - review: computed_ki > stated + in_unit_of(0.0005, computed_ki)
        say: "The measurements give a Ki of {computed_ki}, which was used in place of the lower {stated}."
    cite: *calculation
    source: parallel

  ki_figure:
    title: Ki from its measurements
    figure: regeneration/{pollutant}
    for_each: {pollutant: 'joined(pollutants, "co2")'}
    when: has_regeneration_results
    value: computed_ki
    cite: *calculation
    source: parallel

change:
  ki:
    where:
      factor: by_measurements if has_regeneration_results else 1 if left_out(regeneration, pollutant) else regeneration[pollutant]
      by_measurements: max(computed_ki, 1 if left_out(regeneration, pollutant) else regeneration[pollutant]) if given(regeneration) else computed_ki
