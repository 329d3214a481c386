replace:
  indices_bind:
    title: The drive trace indices decide whether a run is valid
    formula: "yes"
    cite: Annex XXI, Sub-Annex 6, point 2.6.8.3.2
    source: read
