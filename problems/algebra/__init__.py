"""Closed forms of recorded arithmetic, as a lecturer would write them. SymPy loads only to derive one."""
