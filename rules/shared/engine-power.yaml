# Net power against the certified figure.
section: other_tests
rules:
  net_power:
    title: Net power
    check: condition/engine_power/{fuel}/net_power
    with: {test: engine_power}
    for_each: {fuel: fuels_run}
    value: max(run.net_power for run in runs)
    needs: none if has_engine else each(run.thirty_minute_power for run in runs)
    outcomes:
      - pass: abs(value - vehicle.power) <= 0.5 kW
        say: The measured {value} rounds to the certified {vehicle.power}.
      - otherwise: review
        say: The measured {value} differs from the certified {vehicle.power}. The tolerance is in UN Regulation No 85, which the rules do not hold.
    cite: Annex XX, point 2.1
    source: read
