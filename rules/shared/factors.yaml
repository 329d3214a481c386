# Ki and deterioration: each a factor or an offset, stated or computed from its measurements.
# The pack gives `assigned_factors`, `type1_limit` and `emission`.
include: [shared/regeneration.yaml, shared/deterioration.yaml]
rules:
  result: {title: A result that a factor or an offset applies to, variable: anything, quiet: yes}

  highest_sum_before_ki:
    title: Highest THC+NOx that its two Ki take to the result, with the run's NOx or, without it, with any
    formula: >
      without_ki(pollutant="thc", result=result - with_ki(pollutant="nox", result=nox)) + nox if known(nox)
      else min(all_thc, all_nox)
    where:
      nox: emission(pollutant="nox")
      nothing: result - result
      all_thc: without_ki(pollutant="thc", result=result - with_ki(pollutant="nox", result=nothing))
      all_nox: without_ki(pollutant="nox", result=result - with_ki(pollutant="thc", result=nothing))
    quiet: yes
