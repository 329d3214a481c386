"""Exact quantities, units, and numbers and dates as people type them."""
