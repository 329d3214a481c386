acts:
  692/2008: {title: Regulation (EC) No 692/2008, url: "https://eur-lex.europa.eu/eli/reg/2008/692/oj"}
  715/2007: {title: Regulation (EC) No 715/2007, url: "https://eur-lex.europa.eu/eli/reg/2007/715/oj"}
  2017/1151: {title: Regulation (EU) 2017/1151, url: "https://eur-lex.europa.eu/eli/reg/2017/1151/oj"}
  2024/1257: {title: Regulation (EU) 2024/1257, url: "https://eur-lex.europa.eu/eli/reg/2024/1257/oj"}
  # UNECE lists its Regulations twenty to a page.
  R24:
    title: UN Regulation No 24
    url: https://unece.org/transport/vehicle-regulations-wp29/standards/addenda-1958-agreement-regulations-21-40
  R49:
    title: UN Regulation No 49, 05 series
    url: https://unece.org/transport/vehicle-regulations-wp29/standards/addenda-1958-agreement-regulations-41-60
  R83:
    title: UN Regulation No 83
    url: https://unece.org/transport/vehicle-regulations-wp29/standards/addenda-1958-agreement-regulations-81-100
  R101:
    title: UN Regulation No 101
    url: https://unece.org/transport/vehicle-regulations-wp29/standards/addenda-1958-agreement-regulations-101-120
  R154:
    title: UN Regulation No 154
    url: https://unece.org/transport/vehicle-regulations-wp29/standards/addenda-1958-agreement-regulations-141-160
