"""Turns a variant's mechanism into shapes and labels."""
