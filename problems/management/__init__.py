"""The commands that read a problem file and need no database."""
