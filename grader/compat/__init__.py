"""Adapters for released names that need more than a new path. Only the hook in old_names.py loads them."""
