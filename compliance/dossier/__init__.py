"""Dossiers, read against the input declarations of the rules."""
