"""What gathers from every app: first pages, sign-in, the admin site, slips on paper, copying a course."""
