"""Checks a problem file's units and ropes."""
