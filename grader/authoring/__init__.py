"""A problem's long jobs, done on the bulk queue and kept: vetting, closed forms and solutions."""
