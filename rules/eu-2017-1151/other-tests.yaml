# Types 2, 3, 5 and 6, smoke, engine power and the in-service programme: the shared rules, as this regulation cites them.
include:
  - shared/idle.yaml
  - shared/crankcase.yaml
  - shared/durability.yaml
  - shared/ageing-results.yaml
  - shared/cold-test.yaml
  - shared/smoke.yaml
  - shared/engine-power.yaml
  - shared/in-service-programme.yaml
  - shared/in-service-interval.yaml
  - shared/petrol-reserve.yaml

change_inputs:
  tests.type2: {cite: "2017/1151: Annex IV, Appendix 1"}
  tests.type3: {cite: "2017/1151: Annex V"}
  tests.type5: {cite: "2017/1151: Annex VII"}
  tests.type6: {cite: "2017/1151: Annex VIII"}
  tests.smoke: {cite: "2017/1151: Annex IV, Appendix 2"}
  tests.engine_power: {cite: "2017/1151: Annex XX"}
  tests.in_service: {cite: "2017/1151: Annex II", hint: "The manufacturer's programme, and the highest results if cars have been sampled."}

rules:
  in_service_interval:
    title: Longest time between two in-service checks
    table: |
      stage                                                                    || interval         | cite                        | source
      Euro 6b, Euro 6c, Euro 6c-EVAP, Euro 6d-TEMP, Euro 6d-TEMP-EVAP, Euro 6d || longest_interval | Annex II, Part A            | read
      otherwise                                                                || 24 months        | Annex II, Part B, point 5.4 | read

change:
  general_idle_limit: &idle {cite: Article 3(8), source: read}
  high_idle_speed: *idle
  lowest_lambda: *idle
  highest_lambda: *idle
  idle_co: &type2 {cite: "Article 3(8); Annex IV, Appendix 1", source: read}
  idle_lambda: *type2
  atomic_ratios:
    cite: &lambda "Annex IV, Appendix 1, point 2.1; R83: paragraph 5.3.7.3"
    set_rows: |
      fuel || Hcv  | Ocv
      E10  || 1.93 | 0.033
    repeal_rows: |
      fuel
      E5
  lambda_agrees: {cite: *lambda}
  lambda_figure: {cite: *lambda}
  durability_factor:    # the line through `ageing` can take the place of the two results
    when: is_limited and (not has_ageing_points or any(given(run.aged[pollutant]) for run in ageing_runs))
  result_set_agrees: {cite: "715/2007: Annex I, Table 2"}
  crankcase: {cite: "Article 3(9); Annex V; R83: Annex 6"}
  steady_smoke: {cite: "2017/1151: Annex IV, Appendix 2, point 4.2; R24: Annex 4"}
  free_acceleration_smoke: &free {cite: "2017/1151: Annex IV, Appendix 2, point 4.3; R24: Annex 5"}
  corrected_absorption: *free
  smoke_not_judged: *free
  longest_interval: {cite: "R83: paragraph 9", source: parallel}
  in_service_programme:
    set_rows: |
      item     | min | max                 | cite     | source
      interval | -   | in_service_interval | Annex II | read
  planned:
    set_rows: |
      test  || measured                                  | limit
      type2 || each("co_idle", "co_high_idle", "lambda") | planned_at_idle
      type6 || cold_pollutants                           | cold_limit
  plan_tests: {at_least: lowest_lambda if pollutant == "lambda" else none}
  in_service_result: {cite: Annex II}
  net_power: {cite: Annex XX, source: parallel}
