"""Answers in letters: expressions and equations."""
