"""The command `import_roster`."""
