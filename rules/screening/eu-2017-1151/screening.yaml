# Rows under Regulation (EU) 2017/1151. This file is laid over ../screening.yaml, and says only what differs.
pack: eu-2017-1151
shares: [limits.yaml, flags.yaml, consumption.yaml]

assume: {vehicle.cycle_class: class3b}

other_values:
  co2_low: phase_values.co2_low
  co2_medium: phase_values.co2_medium
  co2_high: phase_values.co2_high
  co2_extra_high: phase_values.co2_extra_high
  consumption_low: phase_values.consumption_low
  consumption_medium: phase_values.consumption_medium
  consumption_high: phase_values.consumption_high
  consumption_extra_high: phase_values.consumption_extra_high
  rde_nox_urban: road_values.nox_urban
  rde_nox_total: road_values.nox_total

zero_is_blank: [co2_low, co2_medium, co2_high, co2_extra_high, consumption_low, consumption_medium, consumption_high,
                consumption_extra_high, rde_nox_urban, rde_nox_total]

facts:
  stage: {candidates_from: published_stages}

# For the figures from the road. Where a row does not say, the class with the lowest limit and the widest factor.
flags_see: {stage: Euro 6d-TEMP, vehicle.category: M1, vehicle.reference_mass: 100 kg}

# Regulation 692/2008 knows Euro 6b to 6d too. It keeps 6b and 6c, unless the row names this act or the layout is WLTP.
takes: ["*6d*", "*WLTP*", "*2017/1151*", "*2017/1154*", "*2017/1347*", "*2018/1832*", "*2023/443*"]

spellings:
  stage:
    Euro 6: [6, 6.0, EU6, "*Euro 6", "Euro 6 WLTP*", WLTP]

codes:
  - written: ["{}", "EU {}", "E{}", "*Euro {}", "Euro {} WLTP", "WLTP {}"]
    mean:
      Euro 6b: 6b
      Euro 6c: 6c
      Euro 6c-EVAP: 6c-EVAP
      Euro 6d-TEMP: [6d-TEMP, 6d-T, 6d-TMP]
      Euro 6d-TEMP-EVAP: 6d-TEMP-EVAP
      Euro 6d-TEMP-ISC: 6d-TEMP-ISC
      Euro 6d-TEMP-EVAP-ISC: [6d-TEMP-EVAP-ISC, 6d-TEMP-ISC-EVAP]
      Euro 6d: [6d, 6d-final, 6d-full]
      Euro 6d-ISC: 6d-ISC
      Euro 6d-ISC-FCM: [6d-ISC-FCM, 6d-FCM]
      Euro 6e: 6e
      Euro 6e-bis: 6e-bis
      Euro 6e-bis-FCM: 6e-bis-FCM
  # The characters of Appendix 6: alone, after the stage, or in an approval number.
  - written: ["{}", "6 {}", "EU6 {}", "*Euro 6 {}", "Euro 6 {} WLTP", "Euro 6b* {}", "Euro 6c* {}", "Euro 6d* {}", "Euro 6e* {}",
              "*2017/1151{}*", "*2017/1154{}*", "*2017/1347{}*", "*2018/1832{}*", "*2023/443{}*"]
    mean:
      Euro 6b: [BA, BB, BC]
      Euro 6c: [AA, AB, AC, AD]
      Euro 6c-EVAP: [AE, AF]
      Euro 6d-TEMP: [AG, AH, AI]
      Euro 6d-TEMP-EVAP: [BG, BH, BI]
      Euro 6d-TEMP-ISC: CG
      Euro 6d-TEMP-EVAP-ISC: [DG, CH, CI]
      Euro 6d: [AJ, AK, AL]
      Euro 6d-ISC: [AM, AN, AO]
      Euro 6d-ISC-FCM: [AP, AQ, AR]
      Euro 6e: EA
      Euro 6e-bis: EB
      Euro 6e-bis-FCM: EC
      Euro 6: [AX, AY, AZ]

notices:
  - >-
    Only the type 1 limits are screened, and each published value is taken as a certified final value.
    A row that is within them has not been checked against any other requirement.
