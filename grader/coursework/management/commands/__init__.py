"""The coursework app's commands, a module for each."""
