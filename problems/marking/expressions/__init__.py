"""Reads answers in letters, which are expressions and equations, and compares them with a key."""
