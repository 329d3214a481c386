"""Rule files: their models, tables, formulas and input declarations, and the law as of a date."""
