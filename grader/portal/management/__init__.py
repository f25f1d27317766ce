"""The commands that work across apps."""
