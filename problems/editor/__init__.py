"""Editing problems in the database: forms, revisions and previews, for the admin and the API."""
