"""All of an installation in one file, which either database engine can take back."""
