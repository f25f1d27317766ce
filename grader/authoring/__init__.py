"""A problem's long work, done on the bulk queue and kept beside its revision: closed forms and solutions."""
