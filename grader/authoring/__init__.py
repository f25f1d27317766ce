"""A problem's long work, done on the bulk queue and kept: vetting, closed forms and solutions."""
