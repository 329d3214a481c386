"""The language of formulas, whole: syntax, kinds and units, functions, compilation and working."""
