"""The problem file, read into typed, frozen objects."""
