# The target speeds of the four cycles, second by second.
#
# Source: Regulation (EU) 2017/1151 as consolidated on 1 January 2019, Annex XXI, Sub-Annex 1, Tables A1/1 to A1/12.
# © European Union, https://eur-lex.europa.eu. Transcribed with decimal points, and the phases joined into cycles.
rules:
  class1_trace: {title: Class 1 cycle, series: wltc-1.csv, cite: "Annex XXI, Sub-Annex 1, Tables A1/1 and A1/2", source: read}
  class2_trace: {title: Class 2 cycle, series: wltc-2.csv, cite: "Annex XXI, Sub-Annex 1, Tables A1/3 to A1/6", source: read}
  class3a_trace: {title: Class 3a cycle, series: wltc-3a.csv, cite: "Annex XXI, Sub-Annex 1, Tables A1/7, A1/8, A1/10 and A1/12", source: read}
  class3b_trace: {title: Class 3b cycle, series: wltc-3b.csv, cite: "Annex XXI, Sub-Annex 1, Tables A1/7, A1/9, A1/11 and A1/12", source: read}

  target:
    title: The target trace
    table: |
      cycle_class || time               | speed
      class1      || class1_trace.t     | class1_trace.v
      class2      || class2_trace.t     | class2_trace.v
      class3a     || class3a_trace.t    | class3a_trace.v
      class3b     || class3b_trace.t    | class3b_trace.v
    quiet: yes

  phase_seconds:
    title: When the phase starts and ends
    table: |
      phase      || start [s] | end [s]
      low        || 0         | 589
      medium     || 589       | 1022
      high       || 1022      | 1477
      extra_high || 1477      | 1800
      second_low || 1022      | 1611
    quiet: yes
    cite: Annex XXI, Sub-Annex 1, point 3.4
    source: read

  is_in_phase:
    title: The second belongs to the phase
    formula: target.time > phase_seconds.start and target.time <= phase_seconds.end
    quiet: yes
