# The heavy-duty cycles. What only UN R49 asks for is declared in its pack, beside the rules.
inputs:
  tests.esc:
    label: ESC test (steady state)
    type: variant
    cite: "R49: paragraph 5.2.1"
    stage: as measured, before deterioration
    shown: "ESC {fuel} run {number}"
    fields:
      basis:
        label: Basis of the values
        choices: [measured, final]
        default: measured
        hint: Write final if these are the certified values, with every factor applied.
      co: {label: CO, unit: g/kWh, detection_limit: yes, usual: 0.007 to 30, usual_when: {fuel: {H2: 0 or 0.007 to 30}}}
      thc: {label: THC, unit: g/kWh, detection_limit: yes, usual: 0.001 to 10, usual_when: {fuel: {H2: 0 or 0.001 to 10}}}
      nmhc: {label: NMHC, unit: g/kWh, detection_limit: yes, usual: 0 or 0.001 to 10}
      ch4: {label: CH4, unit: g/kWh, detection_limit: yes, usual: 0 or 0.002 to 15}
      nox: {label: NOx, unit: g/kWh, detection_limit: yes, usual: 0.02 to 20}
      pm: {label: PM, unit: g/kWh, detection_limit: yes, usual: 0.0003 to 1}
      smoke: {label: Smoke, unit: 1/m, detection_limit: yes, usual: 0.002 to 5, hint: Judged on the ELR only.}
  tests.elr: {label: ELR test (load response), type: variant, shown: "ELR {fuel} run {number}", like: tests.esc, cite: "R49: paragraph 5.2.1"}
  tests.etc: {label: ETC test (transient), type: variant, shown: "ETC {fuel} run {number}", like: tests.esc, cite: "R49: paragraph 5.2.1"}
