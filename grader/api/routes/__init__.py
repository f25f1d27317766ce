"""Thin routes. Their paths and field names are permanent within /api/v1/."""
