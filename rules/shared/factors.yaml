# Ki and deterioration: each a factor or an offset, stated or computed from its measurements. Of both, the higher counts.
# The pack gives `assigned_factors` and `start_of_ageing`.
act: 692/2008
section: type1
change_inputs:
  deterioration: {hint: "Write assigned, or give a factor for each limited pollutant. With a unit, it is an offset."}
  deterioration.co: &by_mass {units: ["", mg/km, g/km], minimum: none, usual_when: {unit: {mg/km: 0 to 1000, g/km: 0 to 1}}}
  deterioration.thc: *by_mass
  deterioration.nmhc: *by_mass
  deterioration.nox: *by_mass
  deterioration.thc_nox: *by_mass
  deterioration.pm: *by_mass
  deterioration.pn: {units: ["", "#/km"], minimum: none, usual_when: {unit: {"#/km": 0 or 1e6 to 6e11}}}
  regeneration: {hint: "Write none, or give the Ki factors. With a unit, Ki is an offset. A pollutant left out has none."}
  regeneration.co: *by_mass
  regeneration.thc: *by_mass
  regeneration.nmhc: *by_mass
  regeneration.nox: *by_mass
  regeneration.thc_nox: *by_mass
  regeneration.pm: *by_mass
  regeneration.co2: {units: ["", g/km], minimum: none, usual_when: {unit: {g/km: 0 to 30}}}

rules:
  result: {title: A result before a factor, variable: anything, quiet: yes}
  ki: {title: Ki, formula: "1 if given(regeneration.kind) or left_out(regeneration, pollutant) else regeneration[pollutant]"}
  ki_is_offset: {title: Ki is an offset, formula: 'unit(ki) in ["mg/km", "g/km"]'}
  with_ki: {title: The result with Ki, formula: result + ki if ki_is_offset else result * ki}
  uses_assigned_factors: {title: The dossier takes the assigned factors, formula: given(deterioration.kind)}
  deterioration_is_offset: {title: The deterioration factor is an offset, formula: 'given(deterioration[pollutant]) and unit(deterioration[pollutant]) in ["mg/km", "g/km", "#/km"]'}
  measured_factor:
    title: Measured deterioration factor
    formula: deterioration[pollutant] if deterioration_is_offset or deterioration[pollutant] >= 1 else 1
  deterioration_factor:
    title: Deterioration factor
    formula: assigned_factors if uses_assigned_factors and assigned_factors != none else measured_factor
    quiet: yes
  with_deterioration:
    title: The result with deterioration
    formula: result + deterioration_factor if deterioration_is_offset else result * deterioration_factor
