"""The commands that work across apps, a module for each."""
