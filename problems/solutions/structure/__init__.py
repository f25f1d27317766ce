"""The section of a solution on structure: pairs, mobility and Assur groups."""
