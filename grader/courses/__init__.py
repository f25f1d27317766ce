"""Users, courses, staff, groups and students, and who may see what."""
