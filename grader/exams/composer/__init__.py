"""Deals candidates into tickets. Nothing here knows of Django."""
