"""The commands about courses."""
