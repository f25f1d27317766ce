"""The API's routes, a module for each area. Their paths and field names are permanent within /api/v1/."""
