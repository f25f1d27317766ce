"""Follows a mechanism through finite motion, on the numbers of one variant in SI."""
