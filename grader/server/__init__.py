"""The embedded server, and the commands that set an installation up and start it."""
