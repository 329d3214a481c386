# Every function and operator. Each check passes on ../../boat.yaml.
act: act
section: language
rules:
  absent_and_unknown:
    title: The absent and the unknown
    check: functions/unknown
    outcomes:
      - pass: >
          all(given(vehicle.mass), not given(vehicle.ballast), left_out(factors, "smoke"), not left_out(factors, "soot"),
          either(vehicle.ballast, 5 kg) == 5 kg, known(vehicle.mass), not known(review("Ask.")),
          known_or_above(vehicle.ballast, 2 kg) > 1 kg, total(vehicle.mass, vehicle.ballast) > 700 kg)
        say: They hold.
      - {otherwise: fail, say: One does not hold.}
    cite: Article 9
    source: read

  arithmetic:
    title: Numbers
    check: functions/numbers
    outcomes:
      - pass: >
          sum(1, 2) == 3 and mean(1, 2, 6) == 3 and min(4, 5) == 4 and max(4, 5) == 5 and abs(-2) == 2
          and round(2.25, 1) == 2.3 and last_digit(vehicle.mass) == 1 kg and unit(vehicle.mass) == "kg"
          and in_unit_of(3, vehicle.mass) == 3 kg and 2 − (3 − 4) × 2^3 == 10 and 1 / 3 * 3 == 1 and 0.1 + 0.2 == 0.3
          and (1 if vehicle.sold < 2020-03-02 else 2) == 1 and (no or yes) and 1 <= 1 and 2 >= 1 and 1 != 2
        say: They hold.
      - {otherwise: fail, say: One does not hold.}
    cite: Article 9
    source: read

  lists:
    title: Lists and words
    check: functions/lists
    where: {numbers: "each(5, 6, 7)", last: "item(tests, 2)"}
    outcomes:
      - pass: >
          all(count(numbers) == 3, item(numbers, 2) == 6, sum(first(numbers, 2)) == 11,
          count(joined(vehicle.fuels, choices(vehicle.fuels))) == 2, "oil" not in without(choices(vehicle.fuels), "oil"),
          count(matching(tests, fuel="oil")) == 2, entry(tests, fuel="oil").smoke == 30 mg/km, position(last) == 2,
          any(run.smoke > 40 mg/km for run in tests if run.fuel in ["oil"]), same(vehicle.name, "SEA STAR"))
        say: They hold.
      - {otherwise: fail, say: One does not hold.}
    cite: Article 9
    source: read
