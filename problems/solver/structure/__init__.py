"""The structure of a mechanism: its bodies, their constraints, its mobility and its Assur groups."""
