acts:
  692/2008: {title: Regulation (EC) No 692/2008}
  715/2007: {title: Regulation (EC) No 715/2007}
  2017/1151: {title: Regulation (EU) 2017/1151}
  2024/1257: {title: Regulation (EU) 2024/1257}
  R24: {title: UN Regulation No 24}
  R49: {title: "UN Regulation No 49, 05 series"}
  R83: {title: UN Regulation No 83}
  R101: {title: UN Regulation No 101}
  R154: {title: UN Regulation No 154}
