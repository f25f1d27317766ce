"""Turns recorded arithmetic into closed forms, as a lecturer would write them.

It takes a graph and its `SampleValues`, and knows no variant. SymPy loads only when a form is derived.
"""
