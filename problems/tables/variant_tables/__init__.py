"""Finds a problem's table of variants in a file's grids, and reads its numbers. `reading` is the way in."""
