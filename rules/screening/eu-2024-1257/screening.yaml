# Rows under Regulation (EU) 2024/1257. This file is laid over ../screening.yaml, and says only what differs.
pack: eu-2024-1257
shares: [limits.yaml, flags.yaml, consumption.yaml, eu-2017-1151/consumption.yaml]

facts:
  stage: {candidates_from: published_stages}
  category: {candidates: [M1, N1]}

takes: ["*Euro 7*", "*2024/1257*", "*2025/1706*"]

codes:
  - written: ["{}", "EU {}", "E{}", "*Euro {}"]
    mean:
      Euro 7: [7, 7G, 7ext, 7Gext]
      Euro 7-TEMP: 7-TEMP
      Euro 7A: 7A
      Euro 7B: [7B, 7BS, 7BT]
      Euro 7C: [7C, 7CS, 7CT]
  # The characters of Appendix 6: of the certificate, and of the approval number.
  - written: ["{}", "7 {}", "EU7 {}", "*Euro 7 {}", "Euro 7* {}"]
    mean:
      Euro 7-TEMP: [TL, TE, TS, TT]
      Euro 7A: [FL, FE]
      Euro 7B: [GL, GE, GS, GT]
      Euro 7C: [HL, HE, HS, HT]
  - written: ["*Euro 7 {}", "*2025/1706{}*"]
    mean:
      Euro 7-TEMP: [MT, MV]
      Euro 7: [MA, MB, MC, MD, ME, MF, NA, NB]

notices:
  - >-
    Only the type 1 limits are screened, and each published value is taken as a certified final value.
    A row that is within them has not been checked against any other requirement.
