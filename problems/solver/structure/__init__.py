"""Turns a mechanism into bodies and constraints, and splits them into Assur groups."""
