# The figures of each cycle of a plug-in hybrid or an electric vehicle, against each other and against the trace.
section: evidence
rules:
  runs_with_cycles:
    title: The runs that are given cycle by cycle
    formula: each(run for run in type1_runs if given(run.fuel) and given(run.cycles))

  cycle_length_possible:
    title: Distance of a cycle against the trace
    check: plausibility/type1/{run.fuel}/cycle_distance{run}
    cross_check: yes
    decidable: yes
    for_each: {run: runs_with_cycles}
    where:
      length: sum(theoretical_distance for phase in cycle_phases)
      odd: each(position(driven_cycle) for driven_cycle in run.cycles if known(driven_distance) and abs(driven_distance - length) > length * 0.02)
    outcomes:
      - review: count(odd) > 0
        say: "The cycle is {length} long, but these cycles are more than 2 % off: {odd}. Confirm the cycle that was driven."
    cite: Annex XXI, Sub-Annex 1, Table A1/13
    source: read

  cycle_figures_agree:
    title: The figures of a cycle against each other
    check: contradiction/type1/{run.fuel}/cycle_figures{run}
    cross_check: yes
    decidable: yes
    for_each: {run: runs_with_cycles}
    where:
      burns_fuel: any(driven_phase.co2 > 1 g/km for phase in cycle_phases)
      is_clean: driven_cycle.co == 0 mg/km and driven_cycle.nox == 0 mg/km
      least: 50 Wh/km * driven_phase.distance
      has_no_source: driven_phase.co2 <= 1 g/km and -driven_phase.battery < least
      is_odd: (driven_phase.battery if driven_battery > 0 Wh else -driven_phase.battery) < least
    outcomes:
      - review: any(driven_cycle.nmhc > driven_cycle.thc for driven_cycle in run.cycles)
        say: In a cycle NMHC is above THC, of which it is a part.
      - review: any(burns_fuel and is_clean for driven_cycle in run.cycles)
        say: The engine used fuel in a cycle whose CO and NOx are both zero. Check that they were measured.
      - review: run.fuel not in ["H2", "electricity"] and any(has_no_source for driven_cycle in run.cycles for phase in cycle_phases)
        say: A phase has no CO2 and takes less than 50 Wh/km from the battery. Check both figures.
      - review: run.fuel == "electricity" and any(is_odd for driven_cycle in run.cycles for phase in cycle_phases)
        say: A phase takes less than 50 Wh/km from the battery, or has another sign than the rest. Check its energy.
    cite: Annex XXI, Sub-Annex 8, point 4
    source: read
