"""Files as trees of text that remember their line or cell."""
