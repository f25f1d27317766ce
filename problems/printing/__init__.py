"""Prints documents as PDF, set by Typst from the templates in templates/print."""
