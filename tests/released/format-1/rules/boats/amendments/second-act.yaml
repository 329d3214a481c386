amendment:
  title: Made-up Second Act
  pack: boats
  in_force: 2021-01-01
  amends: [act]
  notices: [The second act is made up too.]
  include: [shared/units.yaml]

inputs:
  vehicle.category: {add_choices: [paddle]}

change:
  limits:
    set_rows: |
      stage   | vehicle.category || smoke
      Stage 2 | motor            || 35
  highest_mass:
    repeal_rows: |
      vehicle.fuels | vehicle.length | vehicle.sold | vehicle.historic
      oil           | at most 5 m    | any          | no
  tonnage_figure: {decimals: 0}

replace:
  tonnage: {title: Tonnage, formula: 0.4 * L + M, unit: m3, where: {L: vehicle.length in m, M: vehicle.mass in t}, cite: Article 5, source: read}

repeal: [bell]
