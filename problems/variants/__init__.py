"""A problem's variants: how each gets its numbers and its key, and whether all of them are sound."""
