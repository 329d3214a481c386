# Made up. It brings a built-in shared file into a pack that does not have it.
amendment:
  title: Made-up amendment on lamps
  pack: un-r49-05
  in_force: 2024-01-01
  draft: yes
  sections: {tests: Required tests}
  include: [shared/daytime-lamps.yaml]

change:
  daytime_lamps: {cite: "R49: paragraph 99", source: unverified}
