section: evidence
repeal: [states_of_charge_in_order, energy_by_condition, declared_energy_by_condition, range_against_battery, blend_at_maximum]
