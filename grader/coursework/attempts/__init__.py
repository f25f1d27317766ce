"""A student's attempts at a variant: submitting, grading, extensions, and the state that they add up to."""
