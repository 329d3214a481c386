# Ki as the dossier states it.
act: 692/2008
rules:
  ki:
    title: Regeneration factor Ki
    table: |
      pollutant || Ki     | cite
      co2       || factor | R101: Annex 10
      not co2   || factor | R83: Annex 13
    where: {factor: "1 if left_out(regeneration, pollutant) else regeneration[pollutant]"}
    source: parallel
