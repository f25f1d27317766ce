"""Reads answers that are numbers, with their units, and compares them with a key."""
