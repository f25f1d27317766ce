"""Middleware, error pages, static files and template tags that know no app."""
