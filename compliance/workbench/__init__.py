"""For whoever edits the rules: lint, tests, coverage, diff, impact, the rule book and export."""
