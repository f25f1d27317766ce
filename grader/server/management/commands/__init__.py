"""The commands `serve`, `prepare` and `admin_link`."""
