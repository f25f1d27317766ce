"""A course of sample data that shows the whole product."""
