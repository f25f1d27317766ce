"""Answers that are numbers: reading them, with their units, and comparing them with a key."""
