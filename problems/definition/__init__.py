"""The problem file, read into typed, frozen objects and checked for names that do not exist."""
