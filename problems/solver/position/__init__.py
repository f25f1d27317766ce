"""The given position of a mechanism: its points, built one from another."""
