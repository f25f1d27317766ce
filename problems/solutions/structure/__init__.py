"""Pairs, mobility and Assur groups."""
