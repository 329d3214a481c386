"""Evaluates a dossier under one state of the law."""
