"""The commands that guard the stored data."""
