amendment:
  title: Regulation (EU) No 459/2012
  url: https://eur-lex.europa.eu/eli/reg/2012/459/oj
  pack: eu-692-2008
  in_force: 2012-06-04
  amends: [692/2008, 715/2007]
  include: [shared/obd-euro6.yaml]

act: 715/2007
rules:
  preliminary_particle_limit:
    title: Preliminary particle number limit for direct injection
    formula: "6.0e12 #/km"
    cite: Article 10(7); Annex I, Table 2, note 3
    source: read

change:
  euro6_limits:
    source: read    # the whole table was replaced
    set_rows: |
      limit_class | engine   || pn [#/km]
      M, N1 I     | positive || 6.0e11
      N1 II       | positive || 6.0e11
      N1 III, N2  | positive || 6.0e11
  type1_limit:
    set_rows: |
      stage   | pollutant || limit
      Euro 6b | pn        || preliminary_particle_limit if engine == "positive" else euro6_limits
  stages:
    source: read
    set_rows: |
      stage
      Euro 6c
  stage_closes:
    set_rows: |
      stage   | vehicle_class     || new_type   | extension  | cite          | source
      Euro 6b | M, N1 I           || 2017-09-01 | 2018-09-01 | Article 10(7); 692/2008: Annex I, Appendix 6, Table 1 | read
      Euro 6b | N1 II, N1 III, N2 || 2018-09-01 | 2019-09-01 | Article 10(7); 692/2008: Annex I, Appendix 6, Table 1 | read
  obd_threshold:
    where: {preliminary: preliminary_obd_threshold, final: final_obd_threshold}
    set_rows: |
      vehicle.obd_stage | vehicle_class | engine                || co          | nmhc        | nox         | pm          | cite                  | source
      Euro 6-1          | any           | positive, compression || preliminary | preliminary | preliminary | preliminary | Annex XI, point 2.3.4 | read
      Euro 6-2          | any           | positive, compression || final       | final       | final       | final       | Annex XI, point 2.3.3 | read
  lowest_ratio:
    set_rows: |
      vehicle.obd_stage  | line.monitor       || ratio
      Euro 6-1, Euro 6-2 | nox_aftertreatment || 0.1 if date < relaxed_nox_ratio_ends else full_ratio
  obd_stage_closes:
    set_rows: |
      vehicle.obd_stage | vehicle_class     || day
      Euro 6-1          | M, N1 I           || 2017-09-01
      Euro 6-1          | N1 II, N1 III, N2 || 2018-09-01
  characters:
    source: read
    set_rows: |
      engine                | stage   | vehicle.obd_stage | character_class || character [word] | last_registration
      positive, compression | Euro 6b | Euro 6-1          | M, N1 I         || W                | 2018-08-31
      positive, compression | Euro 6b | Euro 6-1          | N1 II           || X                | 2019-08-31
      positive, compression | Euro 6b | Euro 6-1          | N1 III, N2      || Y                | 2019-08-31
      positive, compression | Euro 6c | Euro 6-2          | M, N1 I         || ZA               | -
      positive, compression | Euro 6c | Euro 6-2          | N1 II           || ZB               | -
      positive, compression | Euro 6c | Euro 6-2          | N1 III, N2      || ZC               | -
