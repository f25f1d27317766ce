"""Chooses the questions and variants of each ticket, on plain values."""
