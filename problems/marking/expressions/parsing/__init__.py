"""Parses a typed formula: brings it to plain text, splits that into tokens, and builds their tree."""
